package io.github.zenqueries.demo;

import java.util.List;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.repository.Repository;

interface Pizzas extends Repository<Pizza, Long> {
  List<Pizza> findByOrderById();

  @EntityGraph(attributePaths = "toppings")
  List<Pizza> findWithToppingsByOrderById();
}
