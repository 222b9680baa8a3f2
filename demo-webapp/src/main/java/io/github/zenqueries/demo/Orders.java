package io.github.zenqueries.demo;

import java.util.List;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.repository.Repository;

interface Orders extends Repository<Order, Long> {
  @EntityGraph(attributePaths = "items")
  List<Order> findWithItemsByOrderById();

  @EntityGraph(attributePaths = "items.bakedBy")
  List<Order> findWithCooksByOrderById();
}
