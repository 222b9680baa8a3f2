package example.junit;

import static io.github.zenqueries.junit.ExpectedQuery.any;
import static io.github.zenqueries.junit.QueryAssertions.assertQueries;
import static io.github.zenqueries.junit.QueryAssertions.queries;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.junit.QueryKind;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassificationTest {
  private static final List<String> NAMES = List.of("a", "b", "c", "x", "y", "f");

  @RegisterExtension final Database db = Database.empty(Engine.H2);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      SELECT   | a     | /* delete from x */ SeLeCt 'from y' from "S"."A"
      SELECT   | a     | /* outer /* delete */ from x */ select 1 from `a` for update
      SELECT   | a     | select 'it\\'s from x', 'b\\'s from y' from a
      SELECT   | a     | select '\\', $q$ from x $q$, E'\\' from y' from [a]
      SELECT   | a b c | select 1 from a x, b y join c on x.i = y.i order by x, y
      SELECT   | a b c | select 1 from a left join (b join c using (x, y)) on true
      SELECT   | a b c | select (select 1 from a), x from (select x, y from b) f, c
      SELECT   | a     | select extract(year from x), a.from from a where i is distinct from y
      SELECT   | a     | select insert(x, 1, 2, y), (insert(x, 1, 2, y)) from a, f(x, y)
      SELECT   | a b   | (select 1 from a) union (select x, y from b)
      SELECT   | a     | with recursive merge(x, y) as (select 1, 2 from a) select 1
      SELECT   | a     | with t as (select 1) (select 1 from a)
      SELECT   | a     | select nextval('s') from a
      SELECT   |       | values (1)
      INSERT   | a     | insert into a (x, y) values (next value for s, 1)
      INSERT   | a b   | insert into a select 1 from b on duplicate key update x = 1, y = 2
      INSERT   | a b   | insert into a select 1 from b on conflict (x) do update set x = 1, y = 2
      INSERT   | a     | select x from final table (insert into a (x) values (1))
      UPDATE   | a b   | with t as (select 1 from b) update a set x = 1, y = 2
      UPDATE   | a b c | update only a set x = 1 from b, c returning x, y
      UPDATE   | a b   | update a, b set x = 1
      DELETE   | a     | with t as (delete from a returning x, y) select 1
      DELETE   | a b   | delete x from a x join b on true
      DELETE   | a b c | delete from a using b, c
      MERGE    | a b   | merge into a using b on true when matched then update set x = 1, y = 2
      MERGE    | a     | merge into a key (x) values (1)
      MERGE    | a     | replace into a values (1)
      CALL     |       | {call f(1)}
      CALL     |       | {? = call f(nextval('s'))}
      SEQUENCE |       | select next value for s
      SEQUENCE |       | call next value for s
      SEQUENCE |       | select nextval('s') from generate_series(1, 5)
      SEQUENCE |       | select s.nextval from dual
      OTHER    | a     | create table if not exists a (x int, y int)
      OTHER    | a b   | truncate table a, b
      OTHER    | a     | explain select 1 from a
      OTHER    |       | 'never closed
      """)
  void statementsAreCountedByWhatTheyDoAndName(QueryKind kind, String tables, String sql) {
    assertThat(QueryKind.of(sql)).isEqualTo(kind);
    List<String> named = tables == null ? List.of() : List.of(tables.split(" "));
    for (String name : NAMES) {
      queries()
          .ofKind(kind)
          .onTable(name)
          .assertNumQueries(named.contains(name) ? 1 : 0, () -> db.send(sql));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-- select\nupdate a set x = 1",
        "# it's a select\nupdate a set x = 1",
        ";update a set x = 1;"
      })
  void whatComesBeforeTheVerbIsSkipped(String sql) {
    assertThat(QueryKind.of(sql)).isEqualTo(QueryKind.UPDATE);
  }

  @Test
  void aStatementThatWritesTwiceIsOfBothKinds() {
    String sql = "with gone as (delete from a returning *) insert into b select * from gone";

    assertThat(QueryKind.of(sql)).isEqualTo(QueryKind.INSERT);
    queries().ofKind(QueryKind.DELETE).assertNumQueries(1, () -> db.send(sql));
  }

  @Test
  void anyTextIsCountedOnceAndMatchesItsKind() {
    List<String> pieces =
        List.of(
            "select", "from", "with", "as", "update", "join", "call", "table", "where", "for", "a",
            "1", "?", "(", "(", ")", ")", ",", ".", ";", "'", "\"", "`", "[", "$$", "\\", "/*",
            "*/", "--", "\n", "{", "*");
    Random random = new Random(7);
    for (int i = 0; i < 2_000; i++) {
      String sql =
          random
              .ints(random.nextInt(10), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining(" ", random.nextBoolean() ? "select " : "", ""));
      assertQueries(List.of(any(QueryKind.of(sql))), () -> db.send(sql));
    }
  }
}
