package example.junit;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import java.util.HashSet;
import java.util.Set;

@Entity
class Pizza {
  @Id @GeneratedValue Long id;
  String name;
  int price;

  @ManyToOne(fetch = FetchType.LAZY)
  Chef chef;

  @ManyToMany Set<Topping> toppings = new HashSet<>();
}
