package example.shop;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
@JsonIgnoreProperties("hibernateLazyInitializer")
public class Cook {
  @Id long id;
  String name;

  public String getName() {
    return name;
  }
}
