package io.github.zenqueries.demo;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Customer {
  @Id private long id;
  private String name = "";

  public String getName() {
    return name;
  }
}
