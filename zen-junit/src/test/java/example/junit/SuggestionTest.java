package example.junit;

import static example.junit.Outputs.failure;
import static example.junit.Outputs.warnings;
import static io.github.zenqueries.junit.QueryAssertions.assertQueries;
import static io.github.zenqueries.junit.QueryAssertions.compareQueries;
import static io.github.zenqueries.junit.QueryAssertions.queries;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.ExpectedQuery;
import io.github.zenqueries.junit.QueryCheck;
import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The expectations that a failure prints are compiled and asserted. */
class SuggestionTest {
  @RegisterExtension final Database db = Database.pizzas();
  @TempDir Path directory;

  @Test
  void everyShapeIsSuggestedInAFormThatMatches() throws Exception {
    List<String> statements =
        SpellingTest.spellings().map(spelling -> (String) spelling.get()[0]).toList();

    String message = assertSuggestionMatches(() -> statements.forEach(db::send));

    assertThat(message).doesNotContain("lenient", "inAnyOrder");
  }

  @Test
  void randomStatementsAreSuggestedInAFormThatMatches() throws Exception {
    Random random = new Random(3);
    List<String> statements =
        Stream.generate(
                () ->
                    fill(
                        "select @ from pizza p join chef c on true where @ order by @ desc",
                        random,
                        3))
            .limit(200)
            .toList();

    assertThat(assertSuggestionMatches(() -> statements.forEach(db::send)))
        .contains("outer_pizza.id", "chef.name");
  }

  /** Replaces each "@" by a random expression. */
  private static String fill(String template, Random random, int depth) {
    List<String> forms =
        depth == 0
            ? List.of(
                "p.id",
                "c.name",
                "P.\"end\"",
                "?",
                "cast(? as int)",
                "'a''b'",
                "-1.5",
                "null",
                "p.tags[1]")
            : List.of(
                "(@)",
                "@ and @",
                "@ or @",
                "not (@)",
                "@ != @",
                "@ between 1 and 2",
                "@ in (?, ?)",
                "f(@, @)",
                "(@, @) is null",
                "@ || @",
                "case when @ then @ end",
                "(select @ from pizza q where q.id = p.id)",
                "exists (select 1 from chef where @)");
    return Pattern.compile("@")
        .matcher(template)
        .replaceAll(
            hole ->
                fill(
                    forms.get(random.nextInt(forms.size())),
                    random,
                    random.nextInt(Math.max(depth, 1))));
  }

  @Test
  void hostileTextStaysText() throws Exception {
    String message =
        assertSuggestionMatches(
            () -> {
              db.send(
                  "select 1 from pizza where name = '\"); System.exit(1); // \\u0022 */ \n\r\t\0 é 🍕'");
              db.send("select 1 from \"a\"\"\\\n\" join `and` on true order by \"asc\", `b``c`");
            });

    assertThat(message).doesNotContain("lenient");
  }

  @Test
  void aLongFilterIsSuggestedWhole() throws Exception {
    String filter = "name = '" + "x".repeat(5_000) + "'";

    assertThat(assertSuggestionMatches(() -> db.send("select 1 from pizza where " + filter)))
        .contains(filter)
        .doesNotContain("lenient", "weaker");
  }

  @Test
  void whatCannotBeStatedIsLeftOpenAndMarked() throws Exception {
    String message =
        assertSuggestionMatches(
            () -> {
              db.send("select 1 from pizza where name = '" + "x".repeat(70_000) + "'");
              db.send("select name from pizza limit 1 + 1");
              db.send("select from where");
              db.send("if 1 = 1 delete from chef");
            });

    assertThat(message)
        .contains(
            "Warning: an expectation marked as weaker also matches other SQL.",
            ".lenient() /* weaker, since its where clause is too long for a Java string */",
            "select(\"pizza\").lenient() /* weaker, since its limit is not a plain number */",
            "any(QueryKind.SELECT) /* weaker, since it selects nothing */",
            "any(QueryKind.DELETE, \"chef\") /* weaker");
  }

  @Test
  void aSuggestionRejectsWhatOnlyLooksAlike() throws Exception {
    List<String[]> pairs =
        """
        select id from crate c with (updlock,rowlock) where c.id=? | select name from pallet
        select id from crate start with id=? connect by prior id=parent_id | select id from crate
        select zone,sum(kg) from crate group by zone with rollup | select zone,sum(kg) from crate group by zone
        select a from crate group by grouping sets ((a), (b)) | select a from crate group by a, b
        select first 10 id from crate | select id from crate
        select id from crate tablesample system (5) | select id from crate
        select id from crate for system_time as of ? c | select id from crate c
        select id from crate partition (p1) | select id from crate partition (p2)
        select id into archive from crate | select id from crate
        select id from crate with (nolock) | select id from crate
        select distinct on (zone) id from crate | select distinct id from crate
        select id from crate for update skip locked | select id from crate for update
        select id from crate for update nowait | select id from crate for update wait 5
        select id from crate order by kg fetch first 3 rows with ties | select id from crate order by kg fetch first 3 rows only
        select top 3 percent id from crate | select top 3 id from crate
        select 1 from crate c join pallet p on p.id=c.pallet_id and p.tenant_id=? | select 1 from crate c join pallet p on p.id=c.pallet_id
        select 1 from crate c natural join pallet p | select 1 from crate c join pallet p on 1=1
        select id from #staging | select id from #archive
        select id from crate@east | select id from pallet@east
        insert into crate(id) values (?) on conflict do nothing | insert into crate(id) values (?)
        merge into crate c using pallet p on (c.id=p.id) when matched then update set kg=0 | merge into crate c using pallet p on (c.id=p.id) when matched then delete
        merge into crate c using pallet p on (c.id=p.id) when matched then update set kg=0 where c.tenant_id=? | merge into crate c using pallet p on (c.id=p.id) when matched then update set kg=0
        if 1=1 update crate set kg=0 | if 1=1 update pallet set kg=0
        select c.id from crate c join pallet p on p.id=c.origin_id | select c.id from crate c join pallet p on p.id=c.target_id
        select 1 from crate join pallet using (id) | select 1 from crate join pallet using (zone)
        select 1 from crate c join #t on #t.id=c.a | select 1 from crate c join #t on #t.id=c.b
        select 1 from crate c join pallet p on a and b xor c | select 1 from crate c join pallet p on b xor c and a
        select id from pallet where id not in (select origin_id from crate) | select id from pallet where id not in (select target_id from crate)
        select 1 from pallet where (a, b) in (select x, y from crate) | select 1 from pallet where (a, b) in (select y, x from crate)
        select a from crate except select a from pallet | select a from crate except select b from pallet
        select 1 from (select min(kg) lo, max(kg) hi from crate) d where lo > 6 | select 1 from (select max(kg) lo, min(kg) hi from crate) d where lo > 6
        with d as (select min(kg) lo, max(kg) hi from crate) select lo from d | with d as (select min(kg) hi, max(kg) lo from crate) select lo from d
        select 1 from (select a, b from crate) d(lo, hi) where lo > 6 | select 1 from (select a, b from crate) d(hi, lo) where lo > 6
        with d(lo, hi) as (select a, b from crate) select lo from d | with d(hi, lo) as (select a, b from crate) select lo from d
        with a as (select 1), b as (select 2) select x from a | with b as (select 1), a as (select 2) select x from a
        insert into pallet(a, b) select x, y from crate | insert into pallet(b, a) select x, y from crate
        select id from ((select id from crate) order by id limit 2) d | select id from ((select id from crate) order by id) d
        select id from ((select id from crate) order by id) d | select id from ((select id from crate) order by id limit 2) d
        select id from ((select id from crate) order by id, kg desc limit 1, 2) d | select id from ((select id from crate) order by id, kg limit 1, 2) d
        select 1 from pallet join (((select id from crate) for update)) d on true | select 1 from pallet join (select id from crate) d on true
        with d as ((select id from crate) offset 2) select id from d | with d as (select id from crate) select id from d
        with d as ((select 1) union (select 2)) select id from d | with d as ((select 1) except (select 2)) select id from d
        select 1 from crate where id = 1 and (kg = 2 xor kg = 3) | select 1 from crate where id = 1 and kg = 2 xor kg = 3
        select 1 from crate where id = 1 and kg = 2 xor kg = 3 | select 1 from crate where id = 1 and (kg = 2 xor kg = 3)
        select 1 from crate where (a or b) xor c | select 1 from crate where a or b xor c
        select 1 from crate where id = 1 and (kg = 2 || kg = 3) | select 1 from crate where id = 1 and kg = 2 || kg = 3
        select 1 from crate where (@n := kg) or id | select 1 from crate where @n := kg or id
        select 1 from crate where flags # mask = 0 | select 1 from crate where flags # other = 0
        select 1 from 2fa_code c where c.2fa = 1 | select 1 from 3fa_code c where c.2fa = 1
        select nth_value(id, 2) from last over w from crate | select nth_value(id, 2) from first over w from crate
        """
            .lines()
            .map(line -> line.split(" \\| "))
            .toList();

    List<ExpectedQuery> pasted =
        paste(
            failure(() -> assertQueries(List.of(), () -> pairs.forEach(pair -> db.send(pair[0])))));

    assertThat(pasted).hasSameSizeAs(pairs);
    for (int i = 0; i < pairs.size(); i++) {
      String[] pair = pairs.get(i);
      List<ExpectedQuery> expected = List.of(pasted.get(i));
      assertThat(warnings(() -> assertQueries(expected, () -> db.send(pair[0])))).isEmpty();
      assertThat(compareQueries(expected, () -> db.send(pair[1]))).as(pair[0]).isNotEmpty();
    }
  }

  @Test
  void aThousandAlternatingStatementsAreSuggestedInTwoLines() throws Exception {
    String message =
        assertSuggestionMatches(
            () -> {
              for (int id = 0; id < 500; id++) {
                db.send("select name from chef where id = " + id);
                db.listPizzas();
              }
            });

    assertThat(message.substring(message.indexOf("List.of("))).hasLineCount(3);
  }

  @ParameterizedTest
  @MethodSource("example.junit.Engine#available")
  void hibernatesSqlIsSuggestedInAFormThatMatches(Engine engine) throws Exception {
    try (Shop shop = new Shop(engine)) {
      String message =
          assertSuggestionMatches(
              () -> {
                shop.stock(3);
                shop.menu();
                shop.cheaperThan(10);
                shop.transaction(
                    session ->
                        session
                            .createQuery(
                                "from Pizza where name ilike :name and size(toppings) > 0",
                                Pizza.class)
                            .setParameter("name", "P%")
                            .list());
              });

      assertThat(message).contains(".times(3)").doesNotContain("lenient", ".any(");
    }
  }

  private String assertSuggestionMatches(Zen.Task<RuntimeException> block) throws Exception {
    String message = failure(() -> assertQueries(List.of(), block));
    QueryCheck check = message.contains("with inAnyOrder():") ? queries().inAnyOrder() : queries();
    check.assertQueries(paste(message), block);
    return message;
  }

  private List<ExpectedQuery> paste(String message) throws Exception {
    Path source = directory.resolve("Pasted.java");
    Files.writeString(
        source,
        "import io.github.zenqueries.junit.*; import java.util.List; public class Pasted { public static final List<ExpectedQuery> EXPECTED = "
            + message.substring(message.indexOf("\nList.of("))
            + "; }");
    var errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                errors,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();

    try (var loader =
        new URLClassLoader(new URL[] {directory.toUri().toURL()}, getClass().getClassLoader())) {
      List<?> pasted = (List<?>) loader.loadClass("Pasted").getField("EXPECTED").get(null);
      return pasted.stream().map(ExpectedQuery.class::cast).toList();
    }
  }
}
