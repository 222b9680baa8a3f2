package example.junit;

import static example.junit.Outputs.failure;
import static example.junit.Outputs.warnings;
import static io.github.zenqueries.junit.QueryAssertions.assertNoRepeatedQueries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.RepeatsMode;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.junit.CaptureQueries;
import io.github.zenqueries.junit.ExpectViolation;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rule that {@code assertNoRepeatedQueries} shares with requests, on plain SQL. */
class RepeatRuleTest {
  @RegisterExtension final Database db = Database.pizzas();

  @CaptureQueries
  static class Swallowing {
    @RegisterExtension
    final Database db =
        new Database(Engine.H2, ZenPolicy.builder().repeatsMode(RepeatsMode.THROW).build(), "shop");

    @Test
    void unexpected() {
      db.send("create table topping (name varchar(50), pizza_id int)");
      assertThatThrownBy(() -> request(() -> db.loadToppings(3)))
          .isInstanceOf(QueriesDisabledException.class);
    }

    @Test
    @ExpectViolation
    void expected() {
      unexpected();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true  | select 1 from pizza where id = %s                                | 1; 1; 1
      true  | set @a = 1; select 1 from pizza where id = %s; set @a = 0        | 1; 2
      true  | select 1 from pizza where chef_id = %s order by id limit 5       | 1; 2
      true  | select 1 from pizza where price > %s                             | 1; 2
      true  | /* menu */ with p as (select * from pizza) select %s from p      | 1; 2
      true  | select 1 from pizza where id = %s for update                     | 1; 2
      false | select 1 from pizza where id > %s order by id limit 2            | 0; 2; 4
      false | select 1 from (select row_number() over () n from pizza) where n between %s | 1 and 2; 3 and 4; 5 and 6
      false | select 1 from pizza where id in (%s)                             | 1,6; 2,5; 3,4
      false | select next value for pizza_seq + %s                             | 1; 2; 3
      false | insert into chef (id) select %s                                  | 1; 2; 3
      """)
  void loopsAreRepeatsButPagesChunksAndWritesAreNot(boolean repeat, String sql, String values) {
    Zen.Task<RuntimeException> loop =
        () -> Stream.of(values.split("; ")).forEach(value -> db.send(sql.replace("%s", value)));

    if (repeat) {
      assertThat(failure(() -> assertNoRepeatedQueries(loop))).contains("but 1 was");
    } else {
      assertNoRepeatedQueries(loop);
    }
  }

  @Test
  void aSelectWhoseValuesNeverChangeIsToBeRunOnce() {
    assertThat(failure(() -> assertNoRepeatedQueries(() -> times(100, db::listPizzas))))
        .contains("100 times, query by Database.send", "run the query once");
  }

  @Test
  void threeLinesThatCallOneHelperAreNoLoop() {
    assertNoRepeatedQueries(
        () -> {
          db.listPizzas();
          db.listPizzas();
          db.listPizzas();
        });
  }

  @Test
  void shortChunksPassWithAWarning() {
    Zen.Task<RuntimeException> chunks =
        () ->
            Stream.of(1, 3, 5)
                .forEach(id -> db.send("select 1 from pizza where id in (?, ?)", id, id + 1));

    assertThat(warnings(() -> assertNoRepeatedQueries(chunks)))
        .singleElement()
        .asString()
        .contains("A select with a short list ran 3 times");
  }

  @Test
  void theEscapeHatchExemptsNothing() {
    Zen.Task<RuntimeException> meant =
        () -> {
          try (Scope hatch = Zen.queriesDangerouslyEnabled()) {
            db.loadToppings(2);
          }
        };

    assertThat(failure(() -> assertNoRepeatedQueries(meant))).contains("2 times");
  }

  @Test
  void eachRequestIsCountedAlone() {
    Runnable clean = () -> request(() -> db.loadToppings(1));
    assertNoRepeatedQueries(() -> times(5, clean));

    Zen.Task<RuntimeException> earlyRepeats =
        () -> {
          IntStream.of(2, 3, 2).forEach(pizzas -> request(() -> db.loadToppings(pizzas)));
          times(1_000, clean);
        };
    assertThat(failure(() -> assertNoRepeatedQueries(earlyRepeats)))
        .contains("but 1 was", "  3 times, query by");
  }

  @Test
  void aRepeatIsFoundAfterAnyNumberOfStatements() {
    Zen.Task<RuntimeException> late =
        () -> {
          times(QueryCapture.LIMIT, () -> db.send("delete from chef"));
          db.loadToppings(2);
        };

    assertThat(failure(() -> assertNoRepeatedQueries(late))).contains("2 times");
  }

  @Test
  void aRequestsRefusalFailsTheTestEvenIfItIsCaught() {
    assertThat(TestRuns.failureOf(Swallowing.class, "unexpected"))
        .hasMessageStartingWith("A request was refused for a repeat, and the exception was caught.")
        .hasMessageContaining("Repeated 3 times");
    assertThat(TestRuns.failures(TestRuns.run(Swallowing.class, "expected"))).isEmpty();
  }

  private static void request(Runnable work) {
    try (Scope request = Zen.route("/menu")) {
      work.run();
    }
  }

  private static void times(int count, Runnable work) {
    IntStream.range(0, count).forEach(each -> work.run());
  }
}
