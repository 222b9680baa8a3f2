package example.junit;

import static example.junit.Outputs.failure;
import static example.junit.Outputs.warnings;
import static io.github.zenqueries.junit.ExpectedQuery.insert;
import static io.github.zenqueries.junit.QueryAssertions.assertMaxQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertNoQueryGrowth;
import static io.github.zenqueries.junit.QueryAssertions.assertNoRepeatedQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertNumQueries;
import static io.github.zenqueries.junit.QueryAssertions.queries;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.junit.QueryAssertions;
import io.github.zenqueries.junit.QueryCheck;
import java.sql.SQLException;
import java.util.List;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A block that shares its transaction, and so its session, with the fixture. */
class SessionTest {
  private final Shop shop = new Shop(Engine.H2);

  @AfterEach
  void close() throws SQLException {
    shop.close();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFreshSessionShowsTheNPlusOneAndPassesCorrectCode(boolean fixtureFlushes) {
    shop.transaction(
        session -> {
          QueryAssertions.Fixture<RuntimeException> fixture =
              size -> {
                save(session, size);
                if (fixtureFlushes) {
                  session.flush();
                }
              };
          QueryCheck fresh = queries().withFreshSession();

          assertThat(
                  failure(() -> fresh.assertNoQueryGrowth(2, 3, fixture, () -> list(session, ""))))
              .contains("from 2 to 5 times, lazy load of Pizza.chef")
              .doesNotContain("withFreshSession");
          assertThat(
                  warnings(
                      () ->
                          fresh.assertNoQueryGrowth(
                              2, 3, fixture, () -> list(session, "join fetch p.chef"))))
              .isEmpty();
        });
  }

  @Test
  void withoutItAPassWarnsAndAFailureSaysWhy() {
    shop.transaction(
        session -> {
          QueryAssertions.Fixture<RuntimeException> flushing =
              size -> {
                save(session, size);
                session.flush();
              };

          assertThat(warnings(() -> assertNoQueryGrowth(2, 5, flushing, () -> list(session, ""))))
              .singleElement()
              .asString()
              .contains("withFreshSession()");
          assertThat(warnings(() -> assertMaxQueries(1, () -> list(session, "")))).hasSize(1);
          assertThat(
                  failure(
                      () ->
                          assertNoQueryGrowth(
                              2,
                              5,
                              size -> save(session, size),
                              () -> list(session, "join fetch p.chef"))))
              .contains("withFreshSession()");
        });
  }

  @Test
  void loadedEntitiesPutOnlyTheSearchForLoadsInDoubt() {
    shop.transaction(
        session -> {
          save(session, 2);
          session.flush();
          session.clear();

          assertThat(warnings(() -> assertNumQueries(3, () -> list(session, "")))).isEmpty();
          assertThat(warnings(() -> assertNumQueries(1, () -> list(session, "")))).isEmpty();
          assertThat(warnings(() -> assertNoRepeatedQueries(() -> list(session, "")))).hasSize(1);
        });
  }

  @Test
  void aClosedSessionPutsNothingInDoubt() {
    assertThat(warnings(() -> assertNoQueryGrowth(2, 5, shop::stock, shop::fetchedMenu))).isEmpty();
  }

  @Test
  void theWritesOfTheBlockCountButNotThoseOfTheFixture() {
    shop.transaction(
        session -> {
          save(session, 3);

          queries()
              .withFreshSession()
              .assertQueries(List.of(insert("chef")), () -> session.persist(new Chef()));
        });
  }

  private static void save(Session session, int pizzas) {
    for (int i = 0; i < pizzas; i++) {
      Pizza pizza = new Pizza();
      pizza.chef = new Chef();
      session.persist(pizza.chef);
      session.persist(pizza);
    }
  }

  private static void list(Session session, String fetch) {
    session
        .createQuery("from Pizza p " + fetch, Pizza.class)
        .list()
        .forEach(pizza -> Hibernate.initialize(pizza.chef));
  }
}
