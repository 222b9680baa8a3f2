package example.blog;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderBy;
import java.util.ArrayList;
import java.util.List;

@Entity
public class Member extends Named {
  @ManyToOne(fetch = FetchType.LAZY)
  Team team;

  @ManyToMany @OrderBy List<Tag> interests = new ArrayList<>();

  public Team getTeam() {
    return team;
  }

  public List<Tag> getInterests() {
    return interests;
  }
}
