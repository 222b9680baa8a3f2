package example.warehouse;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Label {
  @Id long id;
}
