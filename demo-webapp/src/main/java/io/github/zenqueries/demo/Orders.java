package io.github.zenqueries.demo;

import java.util.List;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.repository.Repository;

interface Orders extends Repository<Order, Long> {
  List<Order> findByCustomerNotNullOrderById();

  @EntityGraph(attributePaths = "items")
  List<Order> findWithItemsByCustomerNullOrderById();

  @EntityGraph(attributePaths = "items.bakedBy")
  List<Order> findWithCooksByCustomerNullOrderById();
}
