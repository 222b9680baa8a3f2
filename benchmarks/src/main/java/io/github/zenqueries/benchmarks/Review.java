package io.github.zenqueries.benchmarks;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

@Entity
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields
public class Review {
  @Id long id;
  String name = "";

  @ManyToOne(fetch = FetchType.LAZY)
  Book book;

  @ManyToOne(fetch = FetchType.LAZY)
  Person critic;

  public String getName() {
    return name;
  }

  public Person getCritic() {
    return critic;
  }
}
