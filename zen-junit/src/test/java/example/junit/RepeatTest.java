package example.junit;

import static example.junit.Outputs.failure;
import static example.junit.Outputs.warnings;
import static io.github.zenqueries.junit.QueryAssertions.assertNoRepeatedQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertNumQueries;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.Mode;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.junit.AssertMaxQueries;
import io.github.zenqueries.junit.AssertNoRepeatedQueries;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Finding an N+1 in one run. */
class RepeatTest {
  @RegisterExtension final Database db = Database.pizzas();

  @AssertNoRepeatedQueries
  static class Annotated extends OnPizzas {
    @Test
    @AssertMaxQueries(10)
    void repeats() {
      db.loadToppings(2);
    }

    @Test
    @AssertNoRepeatedQueries(table = "chef")
    void narrowed() {
      db.loadToppings(2);
    }
  }

  @Test
  void aSelectInALoopFails() {
    assertThat(failure(() -> assertNoRepeatedQueries(() -> db.loadToppings(2))))
        .isEqualTo(
            """
            Expected no repeated queries, but 1 was repeated.

              2 times, query by Database.send, example.junit.Database.send(Database.java)
                sql          select name from topping where pizza_id = ?
                parameters   [1]

              To fix it
                fix          in Database.send: select all the rows at once, with one query with "in (...)", before the loop""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true  | select 1 from pizza where id = %s                      | 1; 2
      true  | select 1 from pizza where id in (%s)                   | 1; 2
      true  | select 1 from pizza where id = %s and price in (8, 9)  | 1; 2
      true  | select 1 from pizza where id in (%s)                   | 1,2; 3,4,5; 6,7
      false | select 1 from pizza where id in (%s)                   | 1,2,3; 4,5,6; 7
      false | select 1 from pizza where (id, price) in (%s)          | (1,2),(3,4); (5,6)
      false | select 1 from pizza where id = %s                      | 1; 1
      false | select 1 from pizza order by id limit 2 offset %s      | 0; 2; 4
      false | update pizza set price = 1 where id = %s               | 1; 2
      """)
  void onlyOtherValuesOutsideABatchAreARepeat(boolean repeat, String sql, String values) {
    Zen.Task<RuntimeException> loop =
        () -> Stream.of(values.split("; ")).forEach(value -> db.send(sql.replace("%s", value)));

    if (repeat) {
      assertThat(failure(() -> assertNoRepeatedQueries(loop))).contains("but 1 was");
    } else {
      assertNoRepeatedQueries(loop);
    }
  }

  @Test
  void twoPlacesAreNoLoopButARecursionIs() {
    assertNoRepeatedQueries(
        () -> {
          db.send("select 1 from chef where id = ?", 1);
          db.send("select 1 from chef where id = ?", 2);
        });

    assertThat(failure(() -> assertNoRepeatedQueries(() -> walk(3)))).contains("from chef");
  }

  private void walk(int depth) {
    db.send("select 1 from chef where id = ?", depth);
    if (depth > 1) {
      walk(depth - 1);
    }
  }

  @Test
  void aLazyLoadFailsFromItsSecondTimeAndThePrefetchIsPrinted() throws SQLException {
    try (Shop shop = new Shop(Engine.H2)) {
      shop.stock(1);
      assertNoRepeatedQueries(shop::menu);

      shop.stock(2);
      assertNoRepeatedQueries(shop::fetchedMenu);
      assertThat(failure(() -> assertNoRepeatedQueries(shop::menu)))
          .contains("2 times, lazy load of Pizza.toppings")
          .containsPattern("fix +.*Zen.prefetch.*toppings");
    }
  }

  @ParameterizedTest
  @MethodSource("example.junit.Engine#available")
  void theChunksOfHibernatesBatchesAreNoRepeats(Engine engine) throws SQLException {
    try (Shop shop =
        new Shop(
            engine, settings -> settings.setProperty("hibernate.default_batch_fetch_size", "3"))) {
      stockWithChefs(shop, 7);

      assertThat(
              warnings(
                  () ->
                      assertNoRepeatedQueries(
                          () ->
                              assertNumQueries(
                                  7, () -> shop.transaction(session -> touch(pizzas(session)))))))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("example.junit.Engine#available")
  void aPrefetchIsNoRepeatButOneForEachRootWarns(Engine engine) throws SQLException {
    try (Shop shop = new Shop(engine)) {
      stockWithChefs(shop, engine == Engine.H2 ? 1_001 : 3);
      Consumer<Session> once = session -> touch(Zen.prefetch(pizzas(session), "chef", "toppings"));
      Consumer<Session> each =
          session ->
              pizzas(session).stream().limit(3).forEach(pizza -> Zen.prefetch(pizza, "chef"));

      assertThat(warnings(() -> assertNoRepeatedQueries(() -> shop.transaction(once)))).isEmpty();
      assertThat(warnings(() -> assertNoRepeatedQueries(() -> shop.transaction(each))))
          .singleElement()
          .asString()
          .contains("Zen.prefetch ran a select 3 times");
    }
  }

  @ParameterizedTest
  @MethodSource("example.junit.Engine#available")
  void theBatchesOfLoadsThatABanLetsThroughAreNoRepeats(Engine engine) throws SQLException {
    ZenPolicy batching = ZenPolicy.builder().mode(Mode.LOG).batchEnabled(true).batchSize(3).build();
    try (Shop shop = new Shop(engine, settings -> {}, batching)) {
      for (int more : List.of(3, 1, 1, 1, 2)) {
        stockWithChefs(shop, more);

        assertNoRepeatedQueries(
            () ->
                shop.transaction(
                    session -> {
                      List<Pizza> pizzas = pizzas(session);
                      Zen.runWithQueriesDisabled(() -> touch(pizzas));
                    }));
      }
    }
  }

  @Test
  void theAnnotationChecksAWholeTestBesideItsCounts() {
    assertThat(TestRuns.failureOf(Annotated.class, "repeats"))
        .hasMessageStartingWith("Expected no repeated queries, but 1 was repeated.");
    assertThat(TestRuns.failures(TestRuns.run(Annotated.class, "narrowed"))).isEmpty();
  }

  private static void stockWithChefs(Shop shop, int count) {
    shop.transaction(
        session -> {
          for (int i = 0; i < count; i++) {
            Pizza pizza = new Pizza();
            pizza.chef = new Chef();
            session.persist(pizza.chef);
            session.persist(pizza);
          }
        });
  }

  private static List<Pizza> pizzas(Session session) {
    return session.createQuery("from Pizza", Pizza.class).list();
  }

  private static void touch(List<Pizza> pizzas) {
    for (Pizza pizza : pizzas) {
      Hibernate.initialize(pizza.chef);
      Hibernate.initialize(pizza.toppings);
    }
  }
}
