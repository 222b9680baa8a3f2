package example.junit;

import static example.junit.Outputs.warnings;
import static io.github.zenqueries.junit.ExpectedQuery.any;
import static io.github.zenqueries.junit.ExpectedQuery.merge;
import static io.github.zenqueries.junit.ExpectedQuery.select;
import static io.github.zenqueries.junit.QueryAssertions.assertQueries;
import static io.github.zenqueries.junit.QueryAssertions.compareQueries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.zenqueries.junit.ExpectedQuery;
import io.github.zenqueries.junit.QueryKind;
import io.github.zenqueries.junit.QueryMismatch.Difference;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Join conditions, and the clauses that have no method of their own. */
class ClausesTest {
  private static final String JOIN = "select 1 from crate c left join pallet p on ";
  private static final String MERGE = "merge into crate c using pallet p on (c.id = p.id) ";

  @RegisterExtension final Database db = Database.empty(Engine.H2);

  @Test
  void aStatedJoinConditionMustBeThereInAnyOrder() {
    ExpectedQuery joined = select("crate").leftJoin("pallet");
    ExpectedQuery tenant = joined.on("pallet.id = pallet_id and pallet.tenant_id = ?");

    assertThat(differences(tenant, JOIN + "(p.tenant_id=?) and c.pallet_id=p.id")).isEmpty();
    assertThat(differences(joined, JOIN + "1=1")).isEmpty();
    assertThat(differences(tenant.lenient(), JOIN + "p.id=c.pallet_id"))
        .containsExactly(
            new Difference(
                "join condition",
                "left pallet on pallet.id = pallet_id and pallet.tenant_id = ?",
                "left pallet on pallet.id = pallet_id"));
  }

  @Test
  void eachJoinOfATableHasItsOwnCondition() {
    ExpectedQuery twice =
        select("crate").join("pallet").join("pallet").on("pallet_2.deleted = false");
    String sql = "select 1 from crate join pallet a on a.deleted = false join pallet b on ";

    assertThat(differences(twice, sql + "b.deleted = false")).isEmpty();
    assertThat(differences(twice, sql + "true")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "start with id = ? connect by prior id = parent_id",
        "tablesample bernoulli (5)",
        "pivot (sum(kg) for zone in ('a'))",
        "window w as (order by kg)",
        "for xml auto",
        "c settings max_threads = 1"
      })
  void aStrictExpectationFailsOnAClauseThatItDoesNotState(String clause) {
    String sql = "select id from crate " + clause;

    assertThat(differences(select("crate"), sql))
        .extracting(Difference::attribute)
        .containsExactly("clauses");
    assertThat(differences(select("crate").lenient(), sql)).isEmpty();
  }

  @Test
  void aMergeThatDeletesOrHasConditionsMustSaySo() {
    ExpectedQuery merge = merge("crate").join("pallet");

    assertThat(differences(merge, MERGE + "when matched then update set kg = 0")).isEmpty();
    assertThat(differences(merge, MERGE + "when matched then delete")).hasSize(1);
    assertThat(differences(merge, MERGE + "when matched and c.kg > 0 then update set kg = 0"))
        .hasSize(1);
    assertThat(
            differences(
                merge.clause("WHEN MATCHED THEN DELETE"), MERGE + "when matched then delete"))
        .isEmpty();
  }

  @Test
  void anUnstatedOptionPassesWithAWarning() {
    ExpectedQuery lock = select("crate").forUpdate();
    String sql = "select id from crate c for update of c skip locked";

    assertThat(warnings(() -> assertQueries(List.of(lock), () -> db.send(sql))))
        .singleElement()
        .asString()
        .contains("example.junit.ClausesTest", "State it with .clause(\"skip locked\")");
    assertThat(warnings(() -> assertQueries(List.of(lock.lenient()), () -> db.send(sql))))
        .isEmpty();
    assertThat(differences(lock.clause("skip locked").clause("of c"), sql)).isEmpty();
    assertThat(differences(lock.clause("nowait"), sql)).hasSize(1);
  }

  @Test
  void aConditionNeedsAJoinAndAClauseNeedsText() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> select("crate").on("a = b"))
        .withMessageContaining("must follow a join");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> select("crate").join("pallet").on("a").on("b"))
        .withMessageContaining("in one call");
    assertThatIllegalArgumentException().isThrownBy(() -> select("crate").clause(" "));
  }

  @Test
  void noTextMakesTheReaderThrow() {
    List<String> pieces =
        List.of(
            ("select from with as update set insert into values delete merge using when matched then"
                    + " join on left union all where group by order limit offset fetch first rows top"
                    + " for of distinct table output begin end exec key use index nulls desc rollup"
                    + " a b c 1 ? ( ( ) ) () (select , . = * ; { } oj # @ :: [ ]")
                .split(" "));
    List<String> starts =
        List.of(
            "select ",
            "select a from t ",
            "insert into t ",
            "update t set ",
            "delete ",
            "merge into t ",
            "");
    Random random = new Random(11);
    for (int i = 0; i < 5_000; i++) {
      String sql =
          random
              .ints(random.nextInt(9), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining(" ", starts.get(random.nextInt(starts.size())), ""));
      assertThat(compareQueries(List.of(any(QueryKind.of(sql))), () -> db.send(sql)))
          .as(sql)
          .isEmpty();
    }
  }

  private List<Difference> differences(ExpectedQuery expected, String sql) {
    return compareQueries(List.of(expected), () -> db.send(sql)).stream()
        .flatMap(mismatch -> mismatch.differences().stream())
        .toList();
  }
}
