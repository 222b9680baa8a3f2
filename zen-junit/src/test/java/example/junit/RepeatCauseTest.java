package example.junit;

import static example.junit.Outputs.failure;
import static io.github.zenqueries.junit.QueryAssertions.assertNoRepeatedQueries;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The causes that {@code assertNoRepeatedQueries} names on Hibernate, and their fixes. */
class RepeatCauseTest {
  @Entity(name = "Box")
  static class Box {
    @Id long id;
    @ManyToOne Chef maker;
  }

  private final Shop shop = new Shop(Engine.H2, settings -> settings.addAnnotatedClass(Box.class));

  @AfterEach
  void close() throws SQLException {
    shop.close();
  }

  @Test
  void anEagerLoadIsNamedAndItsFixWorks() {
    shop.transaction(session -> List.of(1, 2).forEach(id -> saveWithMaker(session, id)));

    assertThat(failureOf(session -> boxes(session, "")))
        .contains(
            "2 times, eager load of Box.maker, example.junit.RepeatCauseTest.boxes(",
            "in RepeatCauseTest.boxes: add left join fetch e.maker");
    check(session -> boxes(session, "left join fetch e.maker"));
  }

  @Test
  void oneEagerLoadMayRunTwiceAsOneQueryMay() {
    shop.transaction(session -> saveWithMaker(session, 1));

    check(
        session -> {
          for (int i = 0; i < 2; i++) {
            boxes(session, "");
            session.clear();
          }
        });
  }

  @Test
  void theSelectBeforeEachSaveIsNamedAndItsFixWorks() {
    assertThat(failureOf(session -> List.of(box(1), box(2)).forEach(session::merge)))
        .contains("2 times, select before each save of Box", "EntityManager.persist");
    check(session -> List.of(box(3), box(4)).forEach(session::persist));
  }

  @Test
  void lazyLoadsShareOnePrefetchAndHaveAFixWithoutTheLibrary() {
    shop.stock(2);
    shop.transaction(
        session -> {
          for (Pizza pizza : pizzas(session, "")) {
            pizza.chef = new Chef();
            session.persist(pizza.chef);
          }
        });

    assertThat(failureOf(session -> read(pizzas(session, ""))))
        .containsOnlyOnce("call Zen.prefetch on the Pizza entities")
        .contains(
            "\"chef\", \"toppings\"",
            "without this library, add left join fetch e.chef to",
            "without this library, add left join fetch e.toppings to",
            "default_batch_fetch_size");
    check(session -> read(pizzas(session, "left join fetch e.chef left join fetch e.toppings")));
  }

  @Test
  void oneLazyLoadInEachOfTwoRequestsIsNoRepeat() {
    shop.stock(1);

    assertNoRepeatedQueries(
        () -> {
          for (int i = 0; i < 2; i++) {
            try (Scope request = Zen.route("/menu")) {
              shop.menu();
            }
          }
        });
    assertThat(
            failure(() -> assertNoRepeatedQueries(() -> List.of(1, 2).forEach(i -> shop.menu()))))
        .contains("2 times, lazy load of Pizza.toppings");
  }

  private void check(Consumer<Session> work) {
    assertNoRepeatedQueries(() -> shop.transaction(work));
  }

  private String failureOf(Consumer<Session> work) {
    return failure(() -> check(work));
  }

  private static Box box(int id) {
    Box box = new Box();
    box.id = id;
    return box;
  }

  private static void saveWithMaker(Session session, int id) {
    Box box = box(id);
    box.maker = new Chef();
    session.persist(box.maker);
    session.persist(box);
  }

  private static void boxes(Session session, String joins) {
    session.createQuery("from Box e " + joins, Box.class).list();
  }

  private static List<Pizza> pizzas(Session session, String joins) {
    return session.createQuery("from Pizza e " + joins, Pizza.class).list();
  }

  private static void read(List<Pizza> pizzas) {
    for (Pizza pizza : pizzas) {
      Hibernate.initialize(pizza.chef);
      Hibernate.initialize(pizza.toppings);
    }
  }
}
