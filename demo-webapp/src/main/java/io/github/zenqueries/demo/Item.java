package io.github.zenqueries.demo;

import com.fasterxml.jackson.annotation.JsonIgnore;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.jspecify.annotations.Nullable;

@Entity
public class Item {
  @Id private long id;
  private String description = "";

  @ManyToOne(fetch = FetchType.LAZY)
  private @Nullable Pizza pizza;

  @ManyToOne(fetch = FetchType.LAZY)
  private @Nullable Cook bakedBy;

  public String getDescription() {
    return description;
  }

  @JsonIgnore
  public @Nullable Pizza getPizza() {
    return pizza;
  }

  public @Nullable Cook getBakedBy() {
    return bakedBy;
  }
}
