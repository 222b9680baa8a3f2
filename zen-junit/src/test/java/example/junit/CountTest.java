package example.junit;

import static example.junit.Outputs.failure;
import static io.github.zenqueries.junit.ExpectedQuery.select;
import static io.github.zenqueries.junit.QueryAssertions.assertMaxQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertNoQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertNumQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertQueries;
import static io.github.zenqueries.junit.QueryAssertions.queries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.junit.QueryKind;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CountTest {
  @RegisterExtension final Database db = Database.pizzas();

  @Test
  void aMergeAlsoCountsAsItsActions() {
    queries()
        .ofKind(QueryKind.UPDATE)
        .assertNumQueries(
            1,
            () ->
                db.send(
                    "merge into pizza p using topping t on t.pizza_id = p.id when matched then update set price = 1"));
  }

  @Test
  void anExactCountFailsOnEitherSide() {
    assertNumQueries(2, () -> db.loadToppings(2));
    assertThat(failure(() -> assertNumQueries(2, db::listPizzas)))
        .startsWith("Expected 2 queries, but 1 ran.");
    assertThat(failure(() -> assertNumQueries(1, () -> db.loadToppings(2))))
        .startsWith("Expected 1 query, but 2 ran.");
  }

  @Test
  void aMaximumFailsOnlyAbove() {
    assertMaxQueries(2, db::listPizzas);
    assertMaxQueries(2, () -> db.loadToppings(2));
    assertThat(failure(() -> assertMaxQueries(2, () -> db.loadToppings(3))))
        .startsWith("Expected at most 2 queries, but 3 ran.");
    assertThat(failure(() -> assertNoQueries(db::listPizzas)))
        .startsWith("Expected no queries, but 1 ran.");
  }

  @Test
  void assertionsNest() {
    assertNumQueries(
        3,
        () -> {
          db.listPizzas();
          assertNumQueries(2, () -> db.loadToppings(2));
        });
  }

  @Test
  void narrowingsCombine() throws SQLException {
    try (var audit = new Database(Engine.H2, ZenPolicy.builder().build(), "audit")) {
      Zen.Task<RuntimeException> work =
          () -> {
            db.listPizzas();
            db.loadToppings(2);
            db.send("delete from topping");
            audit.send("create table topping (id int)");
          };

      queries().onTable("PUBLIC.\"Topping\"").assertNumQueries(4, work);
      queries().onDataSource("audit").assertNumQueries(1, work);
      queries().ofKind(QueryKind.DELETE, QueryKind.OTHER).assertNumQueries(2, work);
      assertThat(
              failure(
                  () ->
                      queries()
                          .ofKind(QueryKind.SELECT)
                          .onTable("topping", "chef")
                          .onDataSource("shop")
                          .assertNoQueries(work)))
          .startsWith(
              "Expected no queries of kind SELECT on table chef or topping on DataSource shop, but 2 ran.")
          .doesNotContain("from pizza");
    }
  }

  @Test
  void anUnknownDataSourceDoesNotPassOnZero() {
    assertThat(failure(() -> queries().onDataSource("shpo").assertNoQueries(db::listPizzas)))
        .startsWith("No guarded DataSource is named \"shpo\".")
        .contains("\"shop\"");
  }

  @Test
  void sequenceFetchesCountOnlyWhenAskedFor() {
    assertNoQueries(() -> db.send("select next value for pizza_seq"));
    queries()
        .ofKind(QueryKind.SEQUENCE)
        .assertNumQueries(1, () -> db.send("select next value for pizza_seq"));
  }

  @Test
  void aBatchIsOneExecution() throws SQLException {
    try (var insert =
        db.dataSource
            .getConnection()
            .prepareStatement(
                "insert into chef (id) values (?)", Statement.RETURN_GENERATED_KEYS)) {
      Zen.Task<SQLException> batch =
          () -> {
            for (int id = 0; id <= 3; id++) {
              insert.setInt(1, id);
              insert.addBatch();
              if (id == 0) {
                insert.clearBatch();
              }
            }
            insert.executeBatch();
            insert.getGeneratedKeys().close();
          };

      assertThat(failure(() -> assertNoQueries(batch)))
          .contains("but 1 ran")
          .endsWith("batch        size 3: [1], [2], [3]");
    }
  }

  @Test
  void aMixedBatchIsOfEachKindInIt() {
    queries()
        .ofKind(QueryKind.DELETE)
        .onTable("topping")
        .assertNumQueries(
            1, () -> db.jdbc.batchUpdate("update pizza set price = 1", "delete from topping"));
  }

  @Test
  void aHugeListIsCountedButHasNoShape() {
    String sql =
        IntStream.range(0, 100_000)
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(",", "select 1 from pizza where id in (", ")"));

    queries().ofKind(QueryKind.SELECT).onTable("pizza").assertNumQueries(1, () -> db.send(sql));
    assertThat(failure(() -> assertQueries(List.of(select("pizza")), () -> db.send(sql))))
        .contains("could not parse: it has more than 20000 tokens")
        .hasSizeLessThan(2_000);
  }

  @Test
  void countingGoesOnPastTheLimitOfDetail() {
    Zen.Task<RuntimeException> flood =
        () -> {
          db.loadToppings(QueryCapture.LIMIT + 5);
          db.listPizzas();
        };

    queries().onTable("pizza").assertQueries(List.of(select("pizza")), flood);
    assertThat(failure(() -> assertNoQueries(flood)))
        .contains("but 10006 ran", "10005 times", "from pizza");
    assertThat(failure(() -> assertQueries(List.of(), flood)))
        .startsWith("Cannot compare the shape of 10006 queries");
  }

  @Test
  void theExceptionOfTheBlockComesOutAndItsSqlIsCaptured() throws SQLException {
    try (var capture = Zen.capture();
        var statement = db.dataSource.getConnection().createStatement()) {
      Throwable thrown =
          catchThrowable(() -> assertNumQueries(5, () -> statement.execute("select nope")));

      assertThat(thrown).isInstanceOf(SQLException.class);
      assertThat(capture.queries())
          .singleElement()
          .satisfies(query -> assertThat(query.failure()).containsSame((SQLException) thrown));
    }
  }

  @Test
  void otherThreadsCountOnlyWhenAskedForOrHandedTheScope() throws Exception {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    Runnable query = db::listPizzas;
    try {
      assertNoQueries(() -> pool.submit(query).get());
      assertNumQueries(1, () -> pool.submit(Zen.wrap(query)).get());
      queries().onAllThreads().assertNumQueries(1, () -> pool.submit(query).get());
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void badArgumentsAreNamedBeforeTheBlockRuns() {
    assertNoQueries(
        () -> {
          assertThatIllegalArgumentException()
              .isThrownBy(() -> assertNumQueries(-1, db::listPizzas))
              .withMessageContaining("negative: -1");
          assertThatIllegalArgumentException()
              .isThrownBy(() -> queries().onTable("pizza p"))
              .withMessageContaining("Not a table name: \"pizza p\"");
          assertThatIllegalArgumentException()
              .isThrownBy(() -> queries().ofKind())
              .withMessage("Name at least one kind");
        });
  }
}
