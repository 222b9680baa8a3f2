package io.github.zenqueries.demo;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;

@Entity
@Table(name = "orders")
@JsonPropertyOrder("id")
public class Order {
  @Id private long id;

  @OneToMany
  @JoinColumn(name = "order_id")
  @OrderBy
  private List<Item> items = new ArrayList<>();

  public long getId() {
    return id;
  }

  public List<Item> getItems() {
    return items;
  }
}
