package example.blog;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;

@Entity
public class Tag extends Named {
  @ManyToOne(fetch = FetchType.LAZY)
  Member curator;

  public Member getCurator() {
    return curator;
  }
}
