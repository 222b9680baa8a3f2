package example.junit;

import static io.github.zenqueries.junit.ExpectedQuery.any;
import static io.github.zenqueries.junit.ExpectedQuery.call;
import static io.github.zenqueries.junit.ExpectedQuery.delete;
import static io.github.zenqueries.junit.ExpectedQuery.insert;
import static io.github.zenqueries.junit.ExpectedQuery.merge;
import static io.github.zenqueries.junit.ExpectedQuery.select;
import static io.github.zenqueries.junit.ExpectedQuery.update;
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

/** One expectation matches every way to write a statement. */
class SpellingTest {
  @RegisterExtension final Database db = Database.pizzas();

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
        arguments(
            "select id from crate c with (updlock,rowlock) where c.id=?",
            select("crate").where("id = ?").forUpdate()),
        arguments(
            "select 1 from crate with (holdlock), pallet p with (rowlock)",
            select("crate").crossJoin("pallet").forShare()),
        arguments(
            "select id from crate where id=? for read only with rs use and keep update locks",
            select("crate").where("id = ?").forUpdate()),
        arguments(
            "select id from crate with rr use and keep exclusive locks",
            select("crate").forUpdate()),
        arguments("select first 10 id from crate", select("crate").columns("id").limit(10)),
        arguments("select skip 5 first (10) id from crate", select("crate").limit(10).offset(5)),
        arguments(
            "select first(id), top from crate",
            select("crate").computed("first(id)").columns("top")),
        arguments(
            "select limit, c.offset, output o from crate c where offset = 1 order by limit",
            select("crate")
                .columns("limit", "offset", "output")
                .where("offset = 1")
                .orderBy("limit")),
        arguments(
            "select zone from crate group by zone, kg with rollup",
            select("crate").groupBy("rollup(zone, kg)")),
        arguments("select id from #staging s where s.id = 1", select("#staging").where("id = 1")),
        arguments("select id from\n##staging", select("##staging")),
        arguments("select id from tempdb..#staging", select("#staging")),
        arguments("select c.id from stock.crate@east.example c", select("crate").columns("id")),
        arguments(
            "select * from {oj crate c left outer join pallet p on p.id=c.pallet_id}",
            select("crate").leftJoin("pallet").on("pallet_id = pallet.id")),
        arguments(
            "update c1_0 set kg=? from crate c1_0 where c1_0.id=?",
            update("crate").columns("kg").where("id = ?")),
        arguments(
            "update p set zone=c.zone from crate c join pallet p on p.id=c.pallet_id",
            update("pallet").join("crate").on("id = crate.pallet_id")),
        arguments("update top (5) crate set kg=0", update("crate").limit(5)),
        arguments("delete crate where id=?", delete("crate").where("id = ?")),
        arguments("delete p from crate c join pallet p on true", delete("pallet").join("crate")),
        arguments("insert crate(id,kg) values (?,?)", insert("crate").columns("id", "kg")),
        arguments(
            "insert into crate(id,kg) values (?,?) as n on duplicate key update kg=n.kg",
            insert("crate")),
        arguments(
            "insert into crate(kg) output inserted.id values (?)", insert("crate").columns("kg")),
        arguments(
            "insert into crate(kg) values (?) returning id, kg", insert("crate").columns("kg")),
        arguments("replace into crate(id,kg) values (?,?)", merge("crate").columns("id", "kg")),
        arguments("begin update crate set kg=0 where id=?; end;", update("crate").where("id = ?")),
        arguments("execute restock ?", call("restock")),
        arguments("exec @status = dbo.restock @id = 1", call("restock")),
        arguments(
            "select id from crate where kg between ? and (cast(? as int) + 5) order by id",
            select("crate").where("kg between ? and (? + 5)").orderBy("id")),
        arguments(
            "select made - 3 days from crate where made > current_timestamp - 3 days",
            select("crate").computed("made - 3 days").where("made > current_timestamp - 3 days")),
        arguments("select id from crate where id = ?::bigint", select("crate").where("id = ?")),
        arguments(
            "select id from crate where made < ?::timestamp(3) with time zone and kg = any(?::numeric(9,2)[])",
            select("crate").where("made < ? and kg = any(?)")),
        arguments(
            "select id from crate where (a,b) in ((?,?),(?,?),(?,?))",
            select("crate").where("(a, b) in ((?, ?))")),
        arguments(
            "select id from crate where (a,b) in ((?,?))",
            select("crate").where("(a, b) in ((?, ?), (?, ?))")),
        arguments(
            "select id from crate order by (select null) offset 5 rows fetch first 2 rows only",
            select("crate").offset(5).limit(2)),
        arguments("{call shop.Restock(1)}", call("restock")),
        arguments(
            "select id from crate # the pallet's crates\n where kg = 1",
            select("crate").where("kg = 1")),
        arguments(
            "select id, # it's the key\n kg #in kilos\n from crate c # all\n where kg = 1 # heavy\n and id = 2 # why not?",
            select("crate").columns("id", "kg").where("kg = 1 and id = 2")),
        arguments(
            "select id\n  # from pallet\n  from crate// the pallet's\n where kg = 1",
            select("crate").where("kg = 1")),
        arguments(
            "select kg # 3 from crate where (a # b) = 0 and doc #- '{a}' #>> '{b}' = ''",
            select("crate")
                .computed("kg # 3")
                .where("(a # b) = 0 and doc #- '{a}' #>> '{b}' = ''")),
        arguments(
            "select c.2fa from 2fa_code c where c.`2fa` = 1",
            select("2fa_code").columns("2fa").where("2fa = 1")),
        arguments(
            "select 1 from crate where ((a = 1) xor (b and c)) or (d)",
            select("crate").where("a = 1 xor b and c or d")),
        arguments(
            "select 1 from crate where (a || b = ?) and (c)",
            select("crate").where("a || b = ? and c")),
        arguments(
            "select 1 from (select c.kg as kg, min(c.id) lo, max(c.id) unused from crate c) d where lo > 6",
            select("subquery")
                .where("lo > 6")
                .subquery(select("crate").clause("select kg, min(id) as lo, max(id)"))),
        arguments("create index i on pizza (name)", any(QueryKind.OTHER)),
        arguments("merge into chef key (id) values (1, 'Ada')", any(QueryKind.MERGE)));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void spellingDoesNotMatter(String sql, ExpectedQuery expected) {
    assertQueries(List.of(expected), () -> db.send(sql));
  }
}
