package example.shop;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

/** It refers to a cook under the same name as a pizza does. */
@Entity
public class Review {
  @Id long id;

  @ManyToOne(fetch = FetchType.LAZY)
  Cook cook;

  public Cook getCook() {
    return cook;
  }
}
