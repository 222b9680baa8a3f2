package example.warehouse;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Maker {
  @Id long id;
  String name;

  public String getName() {
    return name;
  }
}
