package io.github.zenqueries.demo;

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
  private @Nullable Cook bakedBy;

  public String getDescription() {
    return description;
  }

  public @Nullable Cook getBakedBy() {
    return bakedBy;
  }
}
