package example.junit;

import static io.github.zenqueries.junit.ExpectedQuery.any;
import static io.github.zenqueries.junit.ExpectedQuery.select;
import static io.github.zenqueries.junit.QueryAssertions.assertQueries;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.zenqueries.junit.ExpectedQuery;
import io.github.zenqueries.junit.QueryKind;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Expectations in the forms that earlier releases suggested still match their statements. */
class ReleasedExpectationsTest {
  @RegisterExtension final Database db = Database.empty(Engine.H2);

  static Stream<Arguments> pasted() {
    return Stream.of(
        arguments(
            "select c.id from crate c join pallet p on p.id=c.origin_id",
            select("crate").join("pallet")),
        arguments(
            "select id from pallet where id not in (select origin_id from crate)",
            select("pallet").where("id not in (subquery)").subquery(select("crate"))),
        arguments(
            "select 1 from (select min(kg) lo, max(kg) hi from crate) d where lo > 6",
            select("subquery")
                .computed("1")
                .where("lo > 6")
                .subquery(select("crate").computed("max(kg)", "min(kg)"))),
        arguments(
            "select id from ((select id from crate) order by id limit 2) d",
            select("subquery").subquery(select("crate"))),
        arguments(
            "select id from crate where kg = 1 # the heavy\n and id = 2",
            select("crate").where("kg = 1 # the heavy and id = 2")),
        arguments("select id from crate c where c.2fa = 1", select("crate").where("c.2 fa = 1")),
        arguments("select code from 2fa_code", any(QueryKind.SELECT)),
        arguments("set @t = 1; select kg from crate; set @t = 2", any(QueryKind.OTHER, "crate")));
  }

  @ParameterizedTest
  @MethodSource("pasted")
  void stillMatches(String sql, ExpectedQuery expected) {
    assertQueries(List.of(expected), () -> db.send(sql));
  }
}
