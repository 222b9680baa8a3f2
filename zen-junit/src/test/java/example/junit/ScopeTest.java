package example.junit;

import static example.junit.Outputs.failure;
import static io.github.zenqueries.junit.ExpectedQuery.select;
import static io.github.zenqueries.junit.QueryAssertions.assertNoQueries;
import static io.github.zenqueries.junit.QueryAssertions.expectMaxQueries;
import static io.github.zenqueries.junit.QueryAssertions.expectNoQueries;
import static io.github.zenqueries.junit.QueryAssertions.expectNumQueries;
import static io.github.zenqueries.junit.QueryAssertions.expectQueries;
import static io.github.zenqueries.junit.QueryAssertions.queries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.zenqueries.junit.QueryScope;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The forms for try-with-resources and for a block with a value. */
class ScopeTest {
  @RegisterExtension final Database db = Database.pizzas();

  @Test
  void closingAsserts() {
    try (var total = expectMaxQueries(3)) {
      try (var shapes = expectQueries(List.of(select("pizza")))) {
        db.listPizzas();
      }
      db.loadToppings(2);
    }

    assertThat(
            failure(
                () -> {
                  try (var none = expectNoQueries()) {
                    db.listPizzas();
                  }
                }))
        .startsWith("Expected no queries, but 1 ran.");
  }

  @Test
  void callReturnsTheValueAndAsserts() {
    assertThat(expectNumQueries(1).call(this::pizzas)).isEqualTo(3);
    assertThat(failure(() -> queries().onTable("pizza").expectNumQueries(2).call(this::pizzas)))
        .startsWith("Expected 2 queries on table pizza, but 1 ran.");
  }

  @Test
  void theExceptionOfTheBlockComesOut() {
    IOException thrown = new IOException();

    assertThatThrownBy(
            () ->
                expectNumQueries(1)
                    .call(
                        () -> {
                          throw thrown;
                        }))
        .isSameAs(thrown)
        .hasNoSuppressedExceptions();
  }

  @Test
  void aScopeChecksOnce() {
    QueryScope scope = expectNoQueries();
    scope.close();
    db.listPizzas();
    scope.close();

    assertThatIllegalStateException().isThrownBy(() -> scope.call(this::pizzas));
  }

  @Test
  void aScopeThatIsLeftOpenFailsTheBlockAroundIt() {
    assertThatIllegalStateException()
        .isThrownBy(() -> assertNoQueries(() -> expectNumQueries(1)))
        .withMessageContaining("try-with-resources");
  }

  private Integer pizzas() {
    return db.jdbc.queryForObject("select count(*) from pizza", Integer.class);
  }
}
