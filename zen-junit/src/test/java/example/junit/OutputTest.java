package example.junit;

import static example.junit.Outputs.failure;
import static io.github.zenqueries.junit.ExpectedQuery.select;
import static io.github.zenqueries.junit.QueryAssertions.assertNoQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertQueries;
import static io.github.zenqueries.junit.QueryAssertions.queries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.ExpectedQuery;
import io.github.zenqueries.junit.QueryCheck;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a failure shows. */
class OutputTest {
  @RegisterExtension final Database db = Database.pizzas();

  @Test
  void aShapeFailureListsEachMismatchAndWhatWouldMatch() {
    List<ExpectedQuery> expected =
        List.of(select("pizza").limit(5).note("the menu"), select("chef"));

    assertThat(
            failure(
                () ->
                    queries()
                        .inAnyOrder()
                        .assertQueries(
                            expected,
                            () -> {
                              db.listPizzas();
                              db.loadToppings(1_000);
                            })))
        .isEqualTo(
            """
            Expected 2 queries, but 1001 ran.

              query 1 differs, once, query by example.junit.Database.send(Database.java)
                expectation  ExpectedQuery.select("pizza").limit(5).note("the menu")
                limit        expected  5
                             actual    none
                sql          select name from pizza

              query 2 is not expected, 1000 times, query by example.junit.Database.send(Database.java)
                sql          select name from topping where pizza_id = ?
                parameters   [1]

              expectation 2 is missing, once
                expectation  ExpectedQuery.select("chef")

            This matches what ran, with inAnyOrder():

            List.of(
                ExpectedQuery.select("pizza"),
                ExpectedQuery.select("topping").where("pizza_id = ?").times(1000))""");
  }

  @Test
  void repeatsFoldThoughTheyAlternateAndHoldTheirValuesInTheText() {
    Zen.Task<RuntimeException> block =
        () -> {
          for (int id = 0; id < 500; id++) {
            db.send("select name from pizza where id = " + id);
            db.send(
                "select name from chef where name in (" + "'x', ".repeat(id % 3) + "'" + id + "')");
          }
        };

    assertThat(failure(() -> assertNoQueries(block))).hasLineCount(7).contains("500 times");
    assertThat(failure(() -> assertQueries(List.of(), block)).lines()).hasSizeLessThan(20);
  }

  @Test
  void aLongListKeepsTheFailedAndTheFrequent() {
    String message =
        failure(
            () ->
                assertNoQueries(
                    () -> {
                      IntStream.range(0, 50).forEach(i -> db.send("select 1 as c" + i));
                      db.loadToppings(2);
                      db.send("select nope");
                    }));

    assertThat(message)
        .contains("as c17", "from topping", "select nope", "Column \"NOPE\" not found")
        .doesNotContain("as c18")
        .endsWith("and 32 more, not shown");
  }

  @Test
  void stackTracesAreShownOnRequest() {
    String frame = "at example.junit.Database.listPizzas(Database.java)";

    assertThat(failure(() -> assertNoQueries(db::listPizzas))).doesNotContain(frame);
    assertThat(failure(() -> queries().withStackTraces().assertNoQueries(db::listPizzas)))
        .contains(frame)
        .doesNotContain("org.junit.platform");
    assertThat(failure(() -> queries().withStackTraces().assertQueries(List.of(), db::listPizzas)))
        .contains(frame);
  }

  @Test
  void theFramesOfFrameworksAreFolded() {
    assertThat(
            failure(
                () ->
                    queries()
                        .withStackTraces()
                        .assertNoQueries(() -> db.jdbc.queryForList("select 1"))))
        .containsPattern(
            "select 1\n +\\.\\.\\. \\d+ frames in org.springframework\n +at example.junit.OutputTest.lambda")
        .doesNotContain("at org.", "at java.", "at io.github");
  }

  @Test
  void aCustomMessageComesFirst() {
    QueryCheck check = queries().withMessage("The menu is cached");

    assertThat(failure(() -> check.onAllThreads().assertNoQueries(db::listPizzas)))
        .startsWith("The menu is cached\nExpected no queries, but 1 ran.");
    assertThat(failure(() -> check.assertQueries(List.of(), db::listPizzas)))
        .startsWith("The menu is cached\nExpected no queries");
  }

  @Test
  void aStatementThatIsRejectedWhenPreparedIsCountedAndShown() {
    assertThat(failure(() -> assertNoQueries(() -> db.send("select 1 from nope where id = ?", 1))))
        .contains("but 1 ran", "from nope", "failed", "Table \"NOPE\" not found");
  }

  @Test
  void theTraceOfAFailureStartsInTheTest() {
    Throwable failure = catchThrowable(() -> assertNoQueries(db::listPizzas));

    assertThat(failure.getStackTrace()[0].getClassName()).isEqualTo(getClass().getName());
  }
}
