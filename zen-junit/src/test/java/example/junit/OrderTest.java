package example.junit;

import static example.junit.Outputs.failure;
import static io.github.zenqueries.junit.ExpectedQuery.any;
import static io.github.zenqueries.junit.ExpectedQuery.delete;
import static io.github.zenqueries.junit.ExpectedQuery.select;
import static io.github.zenqueries.junit.QueryAssertions.assertQueries;
import static io.github.zenqueries.junit.QueryAssertions.compareQueries;
import static io.github.zenqueries.junit.QueryAssertions.queries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.ExpectedQuery;
import io.github.zenqueries.junit.QueryKind;
import io.github.zenqueries.junit.QueryMismatch;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OrderTest {
  private static final ExpectedQuery PIZZAS = select("pizza");
  private static final ExpectedQuery TOPPINGS = select("topping").where("pizza_id = ?");

  @RegisterExtension final Database db = Database.pizzas();

  private void menu() {
    db.listPizzas();
    db.loadToppings(3);
    db.send("select name from chef");
  }

  @Test
  void orderMattersUnlessItIsWaived() {
    List<ExpectedQuery> shuffled = List.of(TOPPINGS.times(3), select("chef"), PIZZAS);

    assertQueries(List.of(PIZZAS, TOPPINGS.times(3), select("chef")), this::menu);
    queries().inAnyOrder().assertQueries(shuffled, this::menu);
    assertThat(failure(() -> assertQueries(shuffled, this::menu)))
        .startsWith("Expected 5 queries, and 5 ran, but in another order.");
  }

  @Test
  void surplusStatementsDoNotPutLaterOnesInTheWrong() {
    assertThat(compareQueries(List.of(PIZZAS, TOPPINGS, select("chef")), this::menu))
        .singleElement()
        .satisfies(
            mismatch -> {
              assertThat(mismatch.expected()).isEmpty();
              assertThat(mismatch.actual().orElseThrow().parameters()).containsExactly(2);
              assertThat(mismatch.times()).isEqualTo(2);
            });
  }

  @Test
  void missingStatementsDoNotPutLaterOnesInTheWrong() {
    assertThat(
            compareQueries(
                List.of(delete("chef"), PIZZAS, TOPPINGS.times(Integer.MAX_VALUE), select("chef")),
                this::menu))
        .extracting(mismatch -> mismatch.actual().isPresent(), QueryMismatch::times)
        .containsExactly(tuple(false, 1L), tuple(false, Integer.MAX_VALUE - 3L));
  }

  @Test
  void aLenientExpectationLeavesAStrictOneItsStatement() {
    queries()
        .inAnyOrder()
        .assertQueries(
            List.of(any(QueryKind.SELECT).times(2), select("topping").lenient(), TOPPINGS, PIZZAS),
            this::menu);
  }

  @Test
  void inAnyOrderLeftoversArePairedByKindAndTable() {
    assertThat(
            queries()
                .inAnyOrder()
                .compareQueries(
                    List.of(select("chef").limit(1), TOPPINGS.times(3), PIZZAS), this::menu))
        .singleElement()
        .satisfies(
            mismatch ->
                assertThat(mismatch.differences())
                    .containsExactly(new QueryMismatch.Difference("limit", "1", "none")));
  }

  @Test
  void aComparisonPassesExactlyWhenTheListsAgree() {
    List<String> tables = List.of("pizza", "chef");
    Random random = new Random(11);
    for (int i = 0; i < 300; i++) {
      List<String> wanted = random.ints(random.nextInt(4), 0, 2).mapToObj(tables::get).toList();
      List<String> run = random.ints(random.nextInt(4), 0, 2).mapToObj(tables::get).toList();
      List<ExpectedQuery> expected = wanted.stream().map(ExpectedQuery::select).toList();
      Zen.Task<RuntimeException> block =
          () -> run.forEach(table -> db.send("select 1 from " + table));

      assertThat(compareQueries(expected, block).isEmpty())
          .as("%s and %s", wanted, run)
          .isEqualTo(wanted.equals(run));
      assertThat(queries().inAnyOrder().compareQueries(expected, block).isEmpty())
          .as("%s and %s in any order", wanted, run)
          .isEqualTo(wanted.stream().sorted().toList().equals(run.stream().sorted().toList()));
    }
  }
}
