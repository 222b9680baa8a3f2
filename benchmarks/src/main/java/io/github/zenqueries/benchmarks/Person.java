package io.github.zenqueries.benchmarks;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

@Entity
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields
public class Person {
  @Id long id;
  String name = "";

  @ManyToOne(fetch = FetchType.LAZY)
  Country country;

  public String getName() {
    return name;
  }

  public Country getCountry() {
    return country;
  }
}
