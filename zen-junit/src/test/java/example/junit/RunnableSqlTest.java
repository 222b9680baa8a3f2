package example.junit;

import static example.junit.Outputs.printed;
import static io.github.zenqueries.junit.QueryAssertions.queries;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.junit.QueryCheck;
import java.io.StringReader;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is printed with its values filled in runs, and does the same. */
class RunnableSqlTest {
  private static final QueryCheck RUNNABLE = queries().withRunnableSql();

  @ParameterizedTest
  @MethodSource("example.junit.Engine#available")
  void thePrintedScriptWritesTheSameRows(Engine engine) throws SQLException {
    try (Database db = Database.empty(engine)) {
      String bytes = engine == Engine.POSTGRESQL ? "bytea" : "varbinary(9)";
      db.jdbc.execute(
          "create table item (n int, note varchar(3000), price decimal(20, 2), fresh boolean, baked date, sold timestamp(6) null, photo "
              + bytes
              + ")");
      List<Object[]> rows =
          List.of(
              new Object[] {
                -1,
                "it's \\ ? -- \"x\"\n\033[2J é",
                new BigDecimal("1E+3"),
                true,
                LocalDate.of(2024, 2, 29),
                LocalDateTime.of(2024, 1, 2, 3, 4),
                new byte[] {0, -1}
              },
              new Object[] {
                2,
                "x".repeat(2_000) + "\\",
                -0.5,
                false,
                java.sql.Date.valueOf("2020-01-01"),
                Timestamp.valueOf("2020-01-01 10:00:00.123456"),
                null
              });
      String insert = "insert /* ? */ into item values (0-?, ?, ?, ?, ?, ?, ?) -- '?'";

      String script =
          printed(
              () ->
                  RUNNABLE.withStackTraces().printQueries(() -> db.jdbc.batchUpdate(insert, rows)));
      List<Map<String, Object>> written = db.jdbc.queryForList("select * from item order by n");
      db.jdbc.execute("delete from item");
      Stream.of(script.split("(?<=;)\n"))
          .filter(part -> part.contains("insert"))
          .forEach(db.jdbc::execute);

      assertThat(script).doesNotContain("\033").endsWith(";\n-- 1 query in 0.00 ms\n");
      assertThat(db.jdbc.queryForList("select * from item order by n"))
          .hasSize(2)
          .usingRecursiveComparison()
          .isEqualTo(written);
    }
  }

  @ParameterizedTest
  @MethodSource("example.junit.Engine#available")
  void hibernatesBatchFetchRunsAsPrinted(Engine engine) throws SQLException {
    try (Shop shop =
        new Shop(
            engine, settings -> settings.setProperty("hibernate.default_batch_fetch_size", "5"))) {
      shop.stock(3);

      String script = printed(() -> RUNNABLE.onTable("topping").printQueries(shop::menu));

      shop.transaction(
          session ->
              session.doWork(
                  connection -> {
                    try (var statement = connection.createStatement();
                        var rows =
                            statement.executeQuery(script.substring(0, script.lastIndexOf(';')))) {
                      assertThat(List.of(rows.next(), rows.next(), rows.next(), rows.next()))
                          .containsExactly(true, true, true, false);
                    }
                  }));
    }
  }

  @Test
  void aValueThatCannotBeReadIsSaidToBeMissing() throws SQLException {
    try (Database db = Database.pizzas()) {
      assertThat(
              printed(
                  () ->
                      RUNNABLE.printQueries(
                          () ->
                              db.send(
                                  "select cast(? as int), cast(? as varchar)",
                                  1,
                                  new StringReader("x")))))
          .contains("select cast(1 as int), cast(? as varchar); -- a \"?\" is left");
    }
  }
}
