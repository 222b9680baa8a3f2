package io.github.zenqueries.demo;

import com.fasterxml.jackson.annotation.JsonValue;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Cook {
  @Id private long id;
  private String name = "";

  @JsonValue
  public String getName() {
    return name;
  }
}
