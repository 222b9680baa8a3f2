package example.warehouse;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Ticket {
  @Id Long id;

  Ticket() {}

  Ticket(long id) {
    this.id = id;
  }
}
