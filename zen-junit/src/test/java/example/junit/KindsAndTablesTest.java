package example.junit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.ClassifiedQuery;
import io.github.zenqueries.junit.QueryKind;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All the kinds and exactly the tables of statements that are easy to misread. */
class KindsAndTablesTest {
  @RegisterExtension final Database db = Database.empty(Engine.H2);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      INSERT UPDATE       | a   | insert into a(id,kg) values (?,?) as n on duplicate key update kg=n.kg
      INSERT UPDATE       | a   | insert into a(id) values (?) on conflict (id) do update set kg=excluded.kg
      INSERT              | a   | insert into a(id) values (?) on conflict do nothing
      INSERT              | a   | insert into a(id) values (?) on duplicate key update id=a.id
      INSERT UPDATE       | a   | insert or replace into a values (1)
      MERGE INSERT UPDATE | a   | replace a(id) values (?)
      MERGE INSERT UPDATE | a   | upsert into a(id) values (?)
      MERGE INSERT UPDATE | a   | merge into a key (id) values (?)
      MERGE UPDATE DELETE | a b | merge into a t using b s on (t.id=s.id) when matched then update set kg=1 delete where t.kg=0
      MERGE INSERT        | a b | merge a using b on 1=1 when not matched then insert values (1)
      UPDATE              | a   | begin update a set kg=0 where id=?; end;
      DELETE INSERT       | a b | declare n int; begin delete from a; insert into b values (n); commit; end;
      UPDATE              | a   | do $$ begin update a set kg=0; end $$
      INSERT              | a b | if not exists (select 1 from b where id=?) insert into a(id) values (?)
      UPDATE INSERT       | a b | if exists (select 1 from a) update a set kg=0 else insert b values (1)
      UPDATE INSERT       | a   | update a set kg=0 if @@rowcount = 0 insert into a values (1)
      DELETE              | a   | while 1=1 begin delete top (100) from a end
      SELECT              | a   | declare @n int; select @n = kg from a
      CALL                |     | execute restock ?
      CALL                |     | begin stock.restock(?); end;
      CALL                |     | begin ? := total(?); end;
      CALL UPDATE         | a   | exec sp_executesql N'update a set zone = ''x'''
      OTHER               |     | begin transaction
      OTHER               |     | create procedure p() begin delete from a; delete from b; end
      OTHER               | a   | create index i on a (kg)
      OTHER               | a   | alter table a add foreign key (x) references b on update set null
      OTHER UPDATE        | a   | explain analyze update a set kg=0
      OTHER INSERT        | a   | copy a from stdin
      OTHER               | a   | copy a (id, kg) to stdout
      OTHER               | a   | copy (select id from a) to stdout
      OTHER DELETE        | a   | copy (delete from a returning id) to stdout
      UPDATE              | a   | set statement max_statement_time=1, sql_mode='' for update a set kg=0
      SELECT              | a   | set statement innodb_lock_wait_timeout=3 for select id from a for update
      OTHER INSERT        | a   | load data infile 'x' into table a
      OTHER INSERT        | a   | bulk insert a from 'x'
      DELETE              | a   | delete a where id=?
      DELETE              | a b | delete x, y from a x join b y on true
      DELETE              | a b | delete from x using a as x join b
      INSERT              | a   | insert low_priority ignore a(id,kg) values (?,?)
      UPDATE              | a   | update top (5) percent a set kg=0
      UPDATE              | a   | update x set kg=? from a x where x.id=?
      UPDATE              | a   | update x set kg=0 from (select * from a) as x
      UPDATE              | a   | update a set kg=0 from a a
      SELECT              | a b | select 1 from a c cross apply b p outer apply f(c.id)
      SELECT              | a b | select 1 from a with (nolock), b with (index(i))
      SELECT              | a b | select * from {oj a c left outer join b p on p.id=c.b_id}
      SELECT              | a   | select 1 from a for update of x, y
      SELECT              | a   | select update, delete from a where insert = 1
      SELECT              | #a  | select id from #a
      SELECT              | a   | select id from s.a@east
      SELECT              | a   | select id from db..a
      SELECT              | a   | with heavy as (select id from a where kg>?) select id from heavy
      SELECT              | a   | with x(i) as (select 1 from a), y as materialized (select 1 from x) select 1 from y, x
      SELECT              | a   | with tree as (select 1 from a union all select 1 from tree) select 1 from tree
      SELECT              | a   | with a as (select * from a where kg>0) select 1 from a
      SELECT              | a b | select 1 from (with b as (select 1 from a) select 1 from b) x, b
      SEQUENCE            | a   | select next_val as id_val from a for update
      SEQUENCE            | a   | update a set next_val=? where next_val=?
      SEQUENCE            | a   | select t.next_val from s.a t where t.sequence_name=? for update of t
      SEQUENCE            |     | values nextval for s
      SELECT              | a   | select next_val from a
      UPDATE              | a   | update a set next_val=? where id=?
      SELECT OTHER        | a   | set @t = 1; select kg from a; set @t = 2
      UPDATE OTHER        | a   | use stock; set names utf8; update a set kg=0
      SELECT OTHER        | a   | set nocount on select kg from a
      INSERT OTHER        | a   | create table a (id int); insert into a values (1)
      OTHER               |     | set @t = 1; set @u = 2
      SELECT              | 2fa_code | select code from 2fa_code
      SELECT              | 2020_a 1e5x 0xg | select 1 from 1db.2020_a, 1e5x join 0xg on 1=1
      UPDATE              | 2fa | update 2fa set kg=0
      INSERT              | 2fa _a | insert into [2fa] select 1 from dbo.[_a]
      SELECT              | a   | select 1from a
      SELECT              | #a #b ##c | select #a.id from #a, #b b join ##c on #a.id = 1
      SELECT              | a#b c# | select serial# from a#b x, c# where x.part# = 1
      SELECT              | a   | select kg # mask mixed from a
      SELECT              | a   | select nth_value(id, 2) from last over (order by id) from a
      SELECT              | a   | select nth_value(id, 2) from first ignore nulls over w from a
      SELECT              | last | select count(*) from last
      SELECT              | a   | select substring(insert(x, 1, 2, 'y') from n), trim(both from z) from a
      SELECT              | a   | select 1 from a for business_time from x to y where id = :from
      SELECT              | a   | select 1 from a, rows from (f(1), g(2))
      SELECT              | a   | with recursive t as (select 1 from a) cycle id set seen using path select 1 from t
      DELETE              | a   | delete from a for portion of valid from x to y
      OTHER               |     | fetch next from c
      """)
  void aCapturedStatementTellsItsKindsAndTables(String kinds, String tables, String sql) {
    try (QueryCapture capture = Zen.capture()) {
      db.send(sql);
      ClassifiedQuery query = ClassifiedQuery.of(capture.queries().get(0));

      assertThat(query.kinds()).map(QueryKind::name).containsExactly(kinds.split(" "));
      assertThat(query.kind()).isEqualTo(QueryKind.of(sql));
      assertThat(query.tables())
          .containsExactlyInAnyOrder(tables == null ? new String[0] : tables.split(" "));
    }
  }
}
