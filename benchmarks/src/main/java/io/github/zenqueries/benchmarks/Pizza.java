package io.github.zenqueries.benchmarks;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
public class Pizza {
  @Id long id;
  String name = "";
  @ElementCollection List<String> toppings = new ArrayList<>();

  @ManyToOne(fetch = FetchType.LAZY)
  @Nullable Cook cook;

  public String getName() {
    return name;
  }

  public List<String> getToppings() {
    return toppings;
  }

  public @Nullable Cook getCook() {
    return cook;
  }
}
