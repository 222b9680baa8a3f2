package example.blog;

import jakarta.persistence.Entity;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.util.ArrayList;
import java.util.List;

@Entity
public class Team extends Named {
  @OneToMany(mappedBy = "team")
  @OrderBy
  List<Member> members = new ArrayList<>();

  public List<Member> getMembers() {
    return members;
  }
}
