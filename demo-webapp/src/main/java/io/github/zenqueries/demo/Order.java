package io.github.zenqueries.demo;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "orders")
@JsonPropertyOrder("id")
public class Order {
  @Id private long id;

  /** An order at the counter has none. */
  @ManyToOne(fetch = FetchType.LAZY)
  private @Nullable Customer customer;

  @OneToMany
  @JoinColumn(name = "order_id")
  @OrderBy
  private List<Item> items = new ArrayList<>();

  public long getId() {
    return id;
  }

  @JsonIgnore
  public @Nullable Customer getCustomer() {
    return customer;
  }

  public List<Item> getItems() {
    return items;
  }
}
