package example.junit;

import static example.junit.Outputs.printed;
import static io.github.zenqueries.junit.QueryAssertions.printQueries;
import static io.github.zenqueries.junit.QueryAssertions.queries;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What printing shows. */
class PrintTest {
  @RegisterExtension final Database db = Database.pizzas();

  @Test
  void eachStatementIsPrintedAsItRuns() {
    String output =
        printed(
            () ->
                printQueries(
                    () -> {
                      db.jdbc.update(
                          "update pizza set name = ?, price = ? where id = ?", "Ost", null, 2);
                      System.out.println("between");
                      db.send("select next value for pizza_seq");
                    }));

    assertThat(output)
        .startsWith("0.00 ms on shop, query by example.junit.PrintTest.")
        .endsWith(
            """
                sql          update pizza set name = ?, price = ? where id = ?
                parameters   ["Ost", null, 2]
            between
            0.00 ms on shop, query by example.junit.Database.send(Database.java)
                sql          select next value for pizza_seq
            2 queries in 0.00 ms
            """);
  }

  @Test
  void printingCanBeNarrowed() {
    assertThat(printed(() -> queries().onTable("chef").printQueries(db::listPizzas))).isEmpty();
  }

  @Test
  void sqlAndValuesCannotForgeLinesOrFloodTheScreen() {
    String output =
        printed(
            () ->
                printQueries(
                    () ->
                        db.send(
                            "select '\n\033[2J', cast(? as varchar), cast(? as varbinary), cast(? as varchar)",
                            "a\nb\033",
                            new byte[3],
                            "x".repeat(5_000))));

    assertThat(output)
        .hasLineCount(4)
        .doesNotContain("\033")
        .contains("\"a\\nb\\u001b\", byte[3]")
        .hasSizeLessThan(500);
  }
}
