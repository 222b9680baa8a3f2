package example.junit;

import static io.github.zenqueries.junit.ExpectedQuery.any;
import static io.github.zenqueries.junit.ExpectedQuery.call;
import static io.github.zenqueries.junit.ExpectedQuery.delete;
import static io.github.zenqueries.junit.ExpectedQuery.insert;
import static io.github.zenqueries.junit.ExpectedQuery.merge;
import static io.github.zenqueries.junit.ExpectedQuery.select;
import static io.github.zenqueries.junit.ExpectedQuery.update;
import static io.github.zenqueries.junit.QueryAssertions.assertQueries;
import static io.github.zenqueries.junit.QueryAssertions.compareQueries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.ExpectedQuery;
import io.github.zenqueries.junit.QueryKind;
import io.github.zenqueries.junit.QueryMismatch;
import io.github.zenqueries.junit.QueryMismatch.Difference;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  static Stream<Arguments> spellings() {
    return Stream.of(
        arguments(
            "SELECT /* hi */ `P`.`Name`\nFROM shop.`Pizza` AS `P` -- bye",
            select("PIZZA").columns("pizza.name")),
        arguments("select \"s\".\"pizza\".* from \"s\".\"pizza\";", select("pizza").columns("*")),
        arguments(
            "select [p].[end] from [my pizza] [p] where [p].[a b]=1",
            select("\"my pizza\"").columns("\"end\"").where("\"a b\" = 1")),
        arguments(
            "select 1 from pizza where ((a=1) and (b=2 and (c=3 or (d=4))))",
            select("pizza").where("a = 1 and b = 2 and (c = 3 or d = 4)")),
        arguments(
            "select 1 from pizza where (a, b) in ((1, 2)) and not (c or d)",
            select("pizza").where("(a,b) in ((1,2)) and not(c or d)")),
        arguments(
            "select 1 from pizza where name like 'a\\%' escape '\\'",
            select("pizza").where("name like 'a\\%' escape '\\'")),
        arguments(
            "select 1 from pizza p where p.data->>'k' = 'v' and p.id::text = '1'",
            select("pizza").where("data ->> 'k' = 'v' and id::text = '1'")),
        arguments(
            "select 1 from pizza where not ((a=1 or (b=2)))",
            select("pizza").where("not (a = 1 or b = 2)")),
        arguments("select 1 from pizza limit 5, 10", select("pizza").limit(10).offset(5)),
        arguments("select 1 from pizza limit 10 offset 5", select("pizza").limit(10).offset(5)),
        arguments("select 1 from pizza limit 5, 18446744073709551615", select("pizza").offset(5)),
        arguments(
            "select 1 from pizza offset 0 rows fetch first row only", select("pizza").limit(1)),
        arguments("select top (10) 1 from pizza", select("pizza").limit(10)),
        arguments(
            "select 1 from pizza p for no key update of p skip locked limit 1",
            select("pizza").forUpdate().limit(1)),
        arguments("select 1 from pizza lock in share mode", select("pizza").forShare()),
        arguments(
            "select price*2 x from pizza order by x desc nulls last",
            select("pizza").computed("price * 2").orderBy("price * 2 desc nulls last")),
        arguments(
            "select 1 from pizza full outer join chef on true inner join topping using (id)",
            select("pizza").join("topping").fullJoin("chef")),
        arguments(
            "select 1 from pizza left join (topping join chef on true) on true",
            select("pizza").leftJoin("chef").leftJoin("topping")),
        arguments(
            "select 1 from pizza p join lateral (select 1 from chef c where c.id = p.chef_id) x on true",
            select("pizza").join("subquery").subquery(select("chef").where("id = pizza.chef_id"))),
        arguments("select 1 from generate_series(1, 3) g", select("generate_series")),
        arguments("select 1", select().computed("1")),
        arguments(
            "(select id from pizza limit 1) except select id from chef",
            select()
                .setOperation("except")
                .subquery(select("pizza").limit(1))
                .subquery(select("chef"))),
        arguments(
            "with cheap as (select id from pizza) update topping set name = 'x' from cheap c where c.id = pizza_id",
            update("topping")
                .crossJoin("cheap")
                .where("cheap.id = pizza_id")
                .subquery(select("pizza"))),
        arguments(
            "with gone as (delete from chef returning id) select id from gone",
            select("gone").subquery(delete("chef"))),
        arguments(
            "select id from final table (insert into chef (id, name) values (1, 'Ada'))",
            insert("chef").columns("name", "id")),
        arguments(
            "insert into chef (id) select id from pizza where price > 1",
            insert("chef").subquery(select("pizza").where("price > 1"))),
        arguments(
            "delete t from topping t join pizza p on true where p.id = 1",
            delete("topping").join("pizza").where("pizza.id = 1")),
        arguments(
            "delete from topping using pizza order by id limit 1",
            delete("topping").crossJoin("pizza").orderBy("id").limit(1)),
        arguments(
            "merge into chef c using pizza p on (c.id = p.id) when matched then update set name = 'x'",
            merge("chef").join("pizza")),
        arguments("{call shop.Restock(1)}", call("restock")),
        arguments("create index i on pizza (name)", any(QueryKind.OTHER)),
        arguments("merge into chef key (id) values (1, 'Ada')", any(QueryKind.MERGE)));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void spellingDoesNotMatter(String sql, ExpectedQuery expected) {
    assertQueries(List.of(expected), () -> db.send(sql));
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
      subqueries | ExpectedQuery.select("chef") | select (select id from chef) from pizza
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
