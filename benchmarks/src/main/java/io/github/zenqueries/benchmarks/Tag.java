package io.github.zenqueries.benchmarks;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Tag {
  @Id long id;
  String name = "";

  public String getName() {
    return name;
  }
}
