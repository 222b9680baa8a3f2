package example.junit;

import static io.github.zenqueries.junit.ExpectedQuery.any;
import static io.github.zenqueries.junit.ExpectedQuery.select;
import static io.github.zenqueries.junit.ExpectedQuery.update;
import static io.github.zenqueries.junit.QueryAssertions.compareQueries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.ExpectedQuery;
import io.github.zenqueries.junit.QueryKind;
import io.github.zenqueries.junit.QueryMismatch;
import io.github.zenqueries.junit.QueryMismatch.Difference;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an expectation compares, and what it leaves open. */
class ShapeTest {
  @RegisterExtension final Database db = Database.pizzas();

  @Test
  void datesAndEnumsMatchWhatAFrameworkBindsForThem() {
    LocalDate day = LocalDate.of(2024, 1, 2);
    Zen.Task<RuntimeException> block =
        () ->
            db.send(
                "select 1 from pizza where current_date = ? and name = ?",
                java.sql.Date.valueOf(day),
                "CALL");
    assertThat(
            compareQueries(
                List.of(
                    select("pizza").where("current_date = ? and name = ?", day, QueryKind.CALL)),
                block))
        .isEmpty();
    assertThat(
            compareQueries(
                List.of(
                    select("pizza")
                        .where("current_date = ? and name = ?", day.plusDays(1), QueryKind.CALL)),
                block))
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      joins      | left topping | select 1 from pizza left join topping on true
      where      | price > 1    | select 1 from pizza p where p.price>1
      distinct   | distinct     | select distinct name from pizza
      group by   | name         | select name from pizza group by 1
      having     | count(*) > 1 | select 1 from pizza having count(*) > 1
      order by   | name desc    | select 1 from pizza order by name desc
      limit      | 1            | select 1 from pizza limit 1
      offset     | 1            | select 1 from pizza offset 1 rows
      lock       | for update   | select 1 from pizza for update
      subqueries | ExpectedQuery.select("chef").columns("id") | select (select id from chef) from pizza
      """)
  void anythingGainedFailsUnlessTheExpectationIsLenient(
      String attribute, String actual, String sql) {
    assertThat(differences(select("pizza"), sql))
        .containsExactly(new Difference(attribute, "none", actual));
    assertThat(differences(select("pizza").lenient(), sql)).isEmpty();
  }

  @Test
  void aLenientExpectationStillChecksWhatItStates() {
    assertThat(
            differences(
                update("chef").limit(2).lenient(), "select 1 from pizza where id = 1 limit 3"))
        .containsExactly(
            new Difference("kind", "UPDATE", "SELECT"),
            new Difference("table", "chef", "pizza"),
            new Difference("limit", "2", "3"));
  }

  @Test
  void groupingOfConditionsAndTheCaseOfStringsMatter() {
    assertThat(
            differences(
                select("pizza").where("a and b or c"), "select 1 from pizza where a and (b or c)"))
        .hasSize(1);
    assertThat(
            differences(
                select("pizza").where("name = 'a'"), "select 1 from pizza where name = 'A'"))
        .hasSize(1);
  }

  @Test
  void columnsAreCheckedOnlyWhenStated() {
    String sql = "select id, upper(name) from pizza";

    assertThat(differences(select("pizza"), sql)).isEmpty();
    assertThat(differences(select("pizza").columns("name"), sql))
        .containsExactly(
            new Difference("columns", "name", "id"),
            new Difference("computed", "none", "upper(name)"));
  }

  @Test
  void valuesAreThoseOfTheirOwnWhereClause() {
    String sql =
        "select cast(? as int) + 1 from pizza where id in (select id from chef where name = ?) and price = ? limit ?";
    Object[] values = {1, "Ada", 9L, 5};
    ExpectedQuery pizza = select("pizza").limit(5);
    String where = "id in (subquery) and price = ?";

    assertThat(
            differences(
                pizza.where(where, 9.0).subquery(select("chef").where("name = ?")), sql, values))
        .isEmpty();
    assertThat(
            differences(
                pizza.where(where, 8).subquery(select("chef").where("name = ?", "Bo")),
                sql,
                values))
        .containsExactly(
            new Difference("values", "[8]", "[9]"),
            new Difference("subquery 1 values", "[\"Bo\"]", "[\"Ada\"]"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "select from where",
        "select 1 from pizza; select 2",
        "select (select 1 from pizza",
        "select (select from) from pizza"
      })
  void sqlThatCannotBeParsedIsSaidToBe(String sql) {
    assertThat(differences(select("pizza").lenient(), sql))
        .singleElement()
        .satisfies(difference -> assertThat(difference.actual()).startsWith("could not parse: "));
    assertThat(differences(any(QueryKind.SELECT), sql)).isEmpty();
  }

  @Test
  void badExpectationsAreRejected() {
    ExpectedQuery pizza = select("pizza");
    Map<String, Runnable> mistakes =
        Map.of(
            "Not a table name", () -> select(" "),
            "one expression in each string", () -> pizza.columns("id, name"),
            "has 1 parameter(s), but 2 value(s)", () -> pizza.where("id = ?", 1, 2),
            "where is already stated", () -> pizza.where("a").where("b"),
            "limit cannot be negative", () -> pizza.limit(-1),
            "times must be at least 1", () -> pizza.times(0),
            "A subquery cannot have times", () -> pizza.subquery(pizza.times(2)),
            "Not a set operator", () -> select().setOperation("onion"));

    mistakes.forEach(
        (message, mistake) ->
            assertThatIllegalArgumentException()
                .isThrownBy(mistake::run)
                .withMessageContaining(message));
  }

  private List<Difference> differences(ExpectedQuery expected, String sql, Object... values) {
    List<QueryMismatch> mismatches = compareQueries(List.of(expected), () -> db.send(sql, values));
    assertThat(mismatches).allSatisfy(mismatch -> assertThat(mismatch.differences()).isNotEmpty());
    return mismatches.stream().flatMap(mismatch -> mismatch.differences().stream()).toList();
  }
}
