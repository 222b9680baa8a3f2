package io.github.zenqueries.benchmarks;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.util.LinkedHashSet;
import java.util.Set;

@Entity
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields
public class Book {
  @Id long id;
  String name = "";

  @ManyToOne(fetch = FetchType.LAZY)
  Person author;

  // Sets, because one query cannot fetch two bags.
  @ManyToMany
  @OrderBy("id")
  Set<Tag> tags = new LinkedHashSet<>();

  @OneToMany(mappedBy = "book")
  @OrderBy("id")
  Set<Review> reviews = new LinkedHashSet<>();

  public String getName() {
    return name;
  }

  public Person getAuthor() {
    return author;
  }

  public Set<Tag> getTags() {
    return tags;
  }

  public Set<Review> getReviews() {
    return reviews;
  }
}
