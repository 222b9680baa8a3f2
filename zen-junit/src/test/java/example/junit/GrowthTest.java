package example.junit;

import static example.junit.Outputs.failure;
import static io.github.zenqueries.junit.QueryAssertions.assertNoQueryGrowth;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.zenqueries.Zen;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class GrowthTest {
  @RegisterExtension final Database db = Database.pizzas();
  private int size;

  private void resize(int size) {
    this.size = size;
    db.loadToppings(size);
  }

  @Test
  void aConstantCountPassesWhateverTheFixtureRuns() {
    assertNoQueryGrowth(
        2,
        5,
        this::resize,
        () -> db.send("select 1 from pizza where id in (" + "1, ".repeat(size) + "2)"));
  }

  @Test
  void onlyTheStatementThatGrewIsNamed() {
    assertThat(
            failure(
                () ->
                    assertNoQueryGrowth(
                        2,
                        5,
                        this::resize,
                        () -> {
                          db.listPizzas();
                          db.loadToppings(size);
                        })))
        .startsWith("Queries grow with the data: 3 ran at size 2, and 6 at size 5.")
        .contains("from 2 to 5 times", "from topping")
        .doesNotContain("from pizza");
  }

  @Test
  void aWarmUpDoesNotHideGrowth() {
    Zen.Task<RuntimeException> block =
        () -> {
          IntStream.range(0, size == 2 ? 10 : 0).forEach(i -> db.listPizzas());
          db.loadToppings(size);
        };

    assertThat(failure(() -> assertNoQueryGrowth(2, 5, this::resize, block)))
        .contains("from 2 to 5 times");
  }

  @Test
  void aStatementMayGiveWayToAnother() {
    assertNoQueryGrowth(
        1,
        5,
        this::resize,
        () ->
            db.send(
                size == 1
                    ? "select 1 from pizza where id = 1"
                    : "select 1 from pizza where id in (1, 2)"));
  }

  @Test
  void theSizesMustAscend() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> assertNoQueryGrowth(5, 5, this::resize, db::listPizzas))
        .withMessageContaining("5 and 5");
  }
}
