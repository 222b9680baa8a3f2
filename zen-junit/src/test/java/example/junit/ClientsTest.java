package example.junit;

import static io.github.zenqueries.junit.ExpectedQuery.select;
import static io.github.zenqueries.junit.QueryAssertions.assertQueries;
import static org.jooq.impl.DSL.field;
import static org.jooq.impl.DSL.name;
import static org.jooq.impl.DSL.table;

import io.github.zenqueries.junit.ExpectedQuery;
import java.util.List;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** One expectation holds for every JDBC client. */
class ClientsTest {
  private static final List<ExpectedQuery> CHEAP_PIZZAS =
      List.of(
          select("pizza")
              .columns("name")
              .where("price < ? and id > ?", 10, 0)
              .orderBy("name")
              .limit(2));

  @RegisterExtension final Database db = Database.pizzas();

  interface PizzaMapper {
    @Select(
        "SELECT p.name FROM pizza p\n  WHERE p.price < #{price} AND p.id > #{id}\n  ORDER BY p.name ASC LIMIT 2")
    List<String> cheap(int price, long id);
  }

  @Test
  void jdbcTemplate() {
    assertQueries(
        CHEAP_PIZZAS,
        () ->
            db.jdbc.queryForList(
                "select name from pizza where price<? and id>? order by 1 limit ?", 10, 0, 2));
  }

  @Test
  void myBatis() {
    var configuration =
        new Configuration(new Environment("test", new JdbcTransactionFactory(), db.dataSource));
    configuration.addMapper(PizzaMapper.class);
    try (var session = new SqlSessionFactoryBuilder().build(configuration).openSession()) {
      assertQueries(CHEAP_PIZZAS, () -> session.getMapper(PizzaMapper.class).cheap(10, 0));
    }
  }

  @Test
  void jooq() {
    var query =
        DSL.using(db.dataSource, SQLDialect.H2)
            .select(field(name("PIZZA", "NAME")))
            .from(table(name("PIZZA")))
            .where(field(name("PIZZA", "PRICE"), Integer.class).lt(10))
            .and(field(name("PIZZA", "ID"), Integer.class).gt(0))
            .orderBy(field(name("PIZZA", "NAME")))
            .limit(2);

    assertQueries(CHEAP_PIZZAS, query::fetch);
  }
}
