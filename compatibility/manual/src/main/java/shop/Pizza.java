package shop;

import jakarta.persistence.*;
import java.util.List;

@Entity
public class Pizza {
  @Id String name;
  @ElementCollection List<String> toppings;

  public String getName() {
    return name;
  }

  public List<String> getToppings() {
    return toppings;
  }
}
