package io.github.zenqueries.demo;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.OrderBy;
import java.util.ArrayList;
import java.util.List;

@Entity
public class Pizza {
  @Id private long id;
  private String name = "";
  private int price;

  @ManyToMany
  @OrderBy("name")
  private List<Topping> toppings = new ArrayList<>();

  public String getName() {
    return name;
  }

  public int getPrice() {
    return price;
  }

  public List<Topping> getToppings() {
    return toppings;
  }
}
