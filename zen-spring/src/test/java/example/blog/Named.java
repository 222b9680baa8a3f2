package example.blog;

import com.fasterxml.jackson.annotation.JsonFilter;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;

/** The filter lets each test choose the associations that a body has. */
@MappedSuperclass
@JsonFilter(BodyShape.FILTER)
public abstract class Named {
  @Id long id;
  String name;

  public long getId() {
    return id;
  }

  public String getName() {
    return name;
  }
}
