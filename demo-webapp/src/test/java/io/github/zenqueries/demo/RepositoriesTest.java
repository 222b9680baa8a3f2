package io.github.zenqueries.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.junit.QueryAssertions;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.data.jpa.test.autoconfigure.DataJpaTest;

@DataJpaTest
class RepositoriesTest {
  @Test
  void ordersComeWithTheirCooks(@Autowired Orders orders) {
    QueryAssertions.assertNumQueries(
        1,
        () ->
            assertThat(
                    orders
                        .findWithCooksByCustomerNullOrderById()
                        .get(1)
                        .getItems()
                        .get(0)
                        .getBakedBy()
                        .getName())
                .isEqualTo("Night shift"));
  }
}
