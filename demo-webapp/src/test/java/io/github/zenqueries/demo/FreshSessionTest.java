package io.github.zenqueries.demo;

import static io.github.zenqueries.junit.QueryAssertions.assertNoQueryGrowth;
import static io.github.zenqueries.junit.QueryAssertions.assertNoRepeatedQueries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.junit.AssertNoRepeatedQueries;
import io.github.zenqueries.junit.AssertNumQueries;
import io.github.zenqueries.junit.CaptureQueries;
import jakarta.persistence.EntityManager;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.data.jpa.test.autoconfigure.DataJpaTest;
import org.springframework.test.util.ReflectionTestUtils;

/** Query assertions in a test whose fixture only saves, in the transaction of the test. */
@DataJpaTest
@CaptureQueries(freshSession = true)
class FreshSessionTest {
  @Autowired EntityManager entityManager;
  @Autowired Pizzas pizzas;

  private long lastId = 1_000;

  @BeforeEach
  void startWithOwnPizzas() {
    readToppings(pizzas.findByOrderById());
    save(2);
  }

  private void save(int count) {
    for (int i = 0; i < count; i++) {
      Pizza pizza = new Pizza();
      ReflectionTestUtils.setField(pizza, "id", ++lastId);
      entityManager.persist(pizza);
    }
  }

  private static void readToppings(List<Pizza> menu) {
    assertThat(menu.stream().mapToInt(pizza -> pizza.getToppings().size()).sum()).isPositive();
  }

  @Test
  void anNPlusOneIsFound() {
    assertThatThrownBy(
            () ->
                assertNoQueryGrowth(2, 5, this::save, () -> readToppings(pizzas.findByOrderById())))
        .hasMessageContaining("times, lazy load of Pizza.toppings");
    assertThatThrownBy(() -> assertNoRepeatedQueries(() -> readToppings(pizzas.findByOrderById())))
        .hasMessageContainingAll("lazy load of Pizza.toppings", "Zen.prefetch", "\"toppings\"");
  }

  @Test
  void correctCodePasses() {
    assertNoQueryGrowth(2, 5, this::save, () -> readToppings(pizzas.findWithToppingsByOrderById()));
  }

  @Test
  @AssertNoRepeatedQueries
  @AssertNumQueries(value = 1, entity = Pizza.class)
  void theWritesOfTheFixtureAreNotTheTests(QueryCapture capture) {
    readToppings(pizzas.findWithToppingsByOrderById());

    assertThat(capture.count()).isOne();
  }
}
