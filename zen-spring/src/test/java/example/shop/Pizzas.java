package example.shop;

import java.util.List;

public interface Pizzas extends org.springframework.data.jpa.repository.JpaRepository<Pizza, Long> {
  @org.springframework.data.jpa.repository.EntityGraph(attributePaths = {"toppings", "cook"})
  List<Pizza> findFetchedByOrderById();

  @org.springframework.data.jpa.repository.EntityGraph(attributePaths = "toppings")
  List<Pizza> findWithToppingsByOrderById();
}
