package example.junit;

import static example.junit.Outputs.failure;
import static io.github.zenqueries.junit.ExpectedQuery.delete;
import static io.github.zenqueries.junit.ExpectedQuery.insert;
import static io.github.zenqueries.junit.ExpectedQuery.select;
import static io.github.zenqueries.junit.ExpectedQuery.update;
import static io.github.zenqueries.junit.QueryAssertions.assertNoQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertNumQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertQueries;
import static io.github.zenqueries.junit.QueryAssertions.queries;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.ExpectedQuery;
import io.github.zenqueries.junit.QueryKind;
import jakarta.persistence.LockModeType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One expectation holds for the SQL that Hibernate writes for each database. */
class HibernateTest {
  private static final Map<Engine, Shop> SHOPS = new EnumMap<>(Engine.class);

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @MethodSource("example.junit.Engine#available")
  @interface OnEachEngine {}

  private static Shop shop(Engine engine) {
    return SHOPS.computeIfAbsent(engine, Shop::new);
  }

  @AfterAll
  static void closeShops() throws SQLException {
    for (Shop shop : SHOPS.values()) {
      shop.close();
    }
  }

  static Stream<Arguments> selects() {
    var shapes = new LinkedHashMap<String, ExpectedQuery>();
    shapes.put("from Pizza", select("pizza").columns("id", "name", "price", "chef_id"));
    shapes.put("from Pizza p join fetch p.chef", select("pizza").join("chef"));
    shapes.put(
        "from Pizza p left join fetch p.toppings",
        select("pizza").leftJoin("pizza_topping").leftJoin("topping"));
    shapes.put(
        "select p.name from Pizza p right join p.chef c where c.name = 'Ada'",
        select("pizza").rightJoin("chef").where("chef.name = 'Ada'"));
    shapes.put("select p.name from Pizza p, Chef c", select("pizza").crossJoin("chef"));
    shapes.put(
        "from Chef c join fetch c.mentor m where m.name <> c.name",
        select("chef").join("chef").where("chef_2.name != name"));
    shapes.put(
        "select distinct name from Pizza order by name desc",
        select("pizza").distinct().columns("name").orderBy("name desc"));
    shapes.put(
        "select name, count(*) as n from Pizza group by name having sum(price) > 5 order by n desc, name",
        select("pizza")
            .columns("name")
            .computed("count(*)")
            .groupBy("name")
            .having("sum(price) > 5")
            .orderBy("count(*) desc", "name"));
    shapes.put(
        "from Pizza where price between 1 and 5 and (name is null or price = 2)",
        select("pizza").where("price between 1 and 5 and (name is null or price = 2)"));
    shapes.put(
        "from Chef c where exists (from Pizza p where p.chef = c and p.price > (select max(price) from Pizza o where o.name = p.name))",
        select("chef")
            .where("exists (subquery)")
            .subquery(
                select("pizza")
                    .where("chef_id = chef.id and price > (subquery)")
                    .subquery(
                        select("pizza").computed("max(price)").where("name = outer_pizza.name"))));
    shapes.put(
        "select name from Pizza union all select name from Chef",
        select().setOperation("union all").subquery(select("pizza")).subquery(select("chef")));
    shapes.put(
        "select d.n from (select name as n from Pizza) d",
        select("subquery").subquery(select("pizza").columns("name")));
    shapes.put(
        "from Pizza order by id limit 3 offset 2",
        select("pizza").orderBy("id").limit(3).offset(2));
    return Engine.available()
        .flatMap(
            engine ->
                shapes.entrySet().stream()
                    .map(shape -> Arguments.of(engine, shape.getKey(), shape.getValue())));
  }

  @ParameterizedTest
  @MethodSource("selects")
  void selectsHaveOneShape(Engine engine, String hql, ExpectedQuery expected) {
    assertRuns(engine, session -> session.createQuery(hql, Object.class).list(), expected);
  }

  @OnEachEngine
  void pagingHasOneShape(Engine engine) {
    assertRuns(
        engine,
        session -> {
          var query =
              session
                  .createQuery("from Pizza where id in :ids", Pizza.class)
                  .setParameter("ids", List.of(4L, 5L));
          query.setFirstResult(20).list();
          query.setMaxResults(10).list();
          query.setFirstResult(0).list();
        },
        select("pizza").where("id in (?)", 4, 5).offset(20),
        select("pizza").where("id in (?)", 4, 5).offset(20).limit(10),
        select("pizza").where("id in (?)", 4, 5).limit(10));
  }

  @OnEachEngine
  void locksHaveOneShape(Engine engine) {
    ExpectedQuery byId = select("pizza").where("id = ?", -1);
    assertRuns(
        engine,
        session -> {
          session.find(Pizza.class, -1L, LockModeType.PESSIMISTIC_WRITE);
          session.find(Pizza.class, -1L, LockModeType.PESSIMISTIC_READ);
          session.find(
              Pizza.class,
              -1L,
              LockModeType.PESSIMISTIC_WRITE,
              Map.of("jakarta.persistence.lock.timeout", -2));
        },
        byId.forUpdate(),
        engine == Engine.H2 ? byId.forUpdate() : byId.forShare(),
        byId.forUpdate());
  }

  @OnEachEngine
  void writesHaveOneShape(Engine engine) {
    assertRuns(
        engine,
        session -> {
          Topping topping = new Topping();
          session.persist(topping);
          topping.name = "Basil";
          session.flush();
          session.remove(topping);
          session.flush();
          session
              .createMutationQuery("update Chef set name = :to where name = :old")
              .setParameter("to", "Bo")
              .setParameter("old", "Al")
              .executeUpdate();
          session.createMutationQuery("delete Chef where name = 'Cy'").executeUpdate();
        },
        insert("topping"),
        update("topping").columns("name").where("id = ?"),
        delete("topping").where("id = ?"),
        update("chef").columns("name").where("name = ?", "Al"),
        delete("chef").where("name = 'Cy'"));
  }

  @OnEachEngine
  void countsDoNotDependOnTheBlockOfIds(Engine engine) {
    Shop shop = shop(engine);
    try (QueryCapture capture = Zen.capture()) {
      for (int i = 0; i < 60; i++) {
        assertNumQueries(1, () -> shop.transaction(session -> session.persist(new Chef())));
      }
      assertThat(capture.queries())
          .extracting(query -> QueryKind.of(query.sql()))
          .containsOnly(QueryKind.INSERT, QueryKind.SEQUENCE);
    }
  }

  @OnEachEngine
  void lazyLoadsAreFoldedUnderTheirAssociation(Engine engine) {
    Shop shop = shop(engine);
    shop.stock(5);

    assertThat(failure(() -> assertNumQueries(1, shop::menu)))
        .contains(
            "5 times, lazy load of Pizza.toppings, example.junit.Shop.countToppings(Shop.java)");
    queries().onTable("topping").assertNumQueries(5, shop::menu);
  }

  @Test
  void nothingIsFlushedOrCleared() {
    shop(Engine.H2)
        .transaction(
            session -> {
              Chef chef = new Chef();
              assertNoQueries(() -> session.persist(chef));
              assertNoQueries(() -> session.find(Chef.class, chef.id));
              assertQueries(List.of(insert("chef")), session::flush);
            });
  }

  private static void assertRuns(Engine engine, Consumer<Session> work, ExpectedQuery... expected) {
    Shop shop = shop(engine);
    assertQueries(List.of(expected), () -> shop.transaction(work));
  }
}
