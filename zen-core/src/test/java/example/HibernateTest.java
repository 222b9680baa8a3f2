package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import example.Shop.GiftOrder;
import example.Shop.User;
import io.github.zenqueries.Violation;
import io.github.zenqueries.Zen;
import io.github.zenqueries.jdbc.ZenDataSource;
import jakarta.persistence.EntityGraph;
import java.sql.SQLException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.graph.GraphParser;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("example.Database#available")
class HibernateTest {
  private static final Map<String, Consumer<GiftOrder>> READS =
      Map.of(
          "Order.customer", order -> order.customer.name(),
          "Order.receivedBy", order -> order.receivedBy.name(),
          "Order.deliveredBy", order -> order.deliveredBy.name(),
          "Order.oven", order -> order.oven.number(),
          "Order.items", order -> assertThat(order.items.size()).isEqualTo(1),
          "Order.notes", order -> assertThat(order.notes.get("crust")).isEqualTo("thin"),
          "Order.delivery.signedBy", order -> order.delivery.signedBy.name(),
          "Order.delivery.hints", order -> assertThat(order.delivery.hints.size()).isEqualTo(1),
          "GiftOrder.recipient", order -> order.recipient.name());

  private final HikariDataSource pool;
  private final SessionFactory factory;
  private final Session session;

  HibernateTest(Database database) throws SQLException {
    pool = database.pool();
    factory = Shop.open(ZenDataSource.wrap(pool), true);
    session = factory.openSession();
  }

  @AfterEach
  void close() {
    session.close();
    factory.close();
    pool.close();
  }

  private List<GiftOrder> orders() {
    session.clear();
    return session.createQuery("from GiftOrder order by id", GiftOrder.class).list();
  }

  @Test
  void namesEachAssociationAndLeavesTheEntityUsable() {
    READS.forEach(
        (association, read) -> {
          GiftOrder order = orders().get(0);
          assertThat(Sql.refused(() -> read.accept(order)).origin().associations())
              .containsExactly(association);
          read.accept(order);
        });
  }

  @Test
  void theAdviceWorksWhenApplied() {
    List<String> graphs = new ArrayList<>();
    READS.forEach(
        (association, read) -> {
          GiftOrder lazy = orders().get(0);
          Violation violation = Sql.refused(() -> read.accept(lazy));
          String path = violation.fix().replaceAll(".*\"(.*)\".*", "$1");
          GiftOrder prefetched = Zen.prefetch(orders(), path).get(0);
          Zen.runWithQueriesDisabled(() -> read.accept(prefetched));
          if (violation.toString().contains("@EntityGraph(attributePaths = {\"" + path + "\"}")) {
            graphs.add(path);
            session.clear();
            EntityGraph<GiftOrder> graph = GraphParser.parse(GiftOrder.class, path, session);
            GiftOrder graphed =
                session.find(GiftOrder.class, 1L, Map.of("jakarta.persistence.loadgraph", graph));
            Zen.runWithQueriesDisabled(() -> read.accept(graphed));
          }
        });
    assertThat(graphs).containsExactlyInAnyOrder("customer", "receivedBy", "deliveredBy", "oven");
  }

  @Test
  void aSharedProxyListsItsCandidatesUnlessTheExpressionTells() {
    User shared = orders().get(1).receivedBy;
    assertThat(Sql.refused(shared::name).origin().cause())
        .isEqualTo("lazy load of Order.deliveredBy or Order.receivedBy");
    Violation violation =
        new Page("order.html", 14, "${order.receivedBy.name}").refuse(shared::name);
    assertThat(violation.toString())
        .matches(
            """
        Query refused while rendering order.html:14
          expression  \\$\\{order.receivedBy.name}
          cause       lazy load of Order.receivedBy
          sql         select .* from Person .*=\\?
          fix         before queries are disabled: call Zen.prefetch on the Order entities, with "receivedBy"
          or          on the repository method that loads them: .*""");
  }

  @Test
  void findsOwnersLoadedDuringTheBan() {
    GiftOrder order = orders().get(0);
    try (var ban = Zen.queriesDisabled()) {
      Sql.refused(order.customer::name);
      Zen.runWithQueriesDangerouslyEnabled(() -> Zen.fetch(order.items));
      assertThat(Sql.refused(order.items.get(0).bakedBy::name).origin().associations())
          .containsExactly("Item.bakedBy");
    }
  }

  @Test
  void aBareReferenceHasNoAssociation() {
    User reference = session.getReference(User.class, 1L);
    Violation violation = Sql.refused(reference::name);
    assertThat(violation.origin().cause()).isEqualTo("lazy load of User (association unknown)");
    assertThat(violation.fix()).contains("Zen.fetch");
  }

  @Test
  void fetchForcesLazyValuesAndIsRefusedInsideABan() {
    GiftOrder order = orders().get(0);
    for (Object lazy : List.of(order.customer, order.items, order.notes)) {
      assertThat(Sql.refused(() -> Zen.fetch(lazy)).origin().isLazyLoad()).isTrue();
      assertThat(Zen.fetch(lazy) == lazy).isTrue();
      assertThat(Hibernate.isInitialized(lazy)).isTrue();
    }
    assertThat(Zen.<Object>fetch(null)).isNull();
    List<Integer> read = new ArrayList<>();
    Zen.fetch(
        new AbstractList<Boolean>() {
          @Override
          public Boolean get(int index) {
            return read.add(index);
          }

          @Override
          public int size() {
            return 2;
          }
        });
    assertThat(read).containsExactly(0, 1);
  }

  @Test
  void refusalsOutsideASessionLeakNoConnection() {
    GiftOrder order = orders().get(0);
    session.close();
    for (int i = 0; i < 5; i++) {
      // Hibernate replaces the exception here and keeps only its message.
      assertThatThrownBy(
              () ->
                  new Page("order.html", 1, "${order.customer.name}").render(order.customer::name))
          .hasMessageContaining("lazy load of Order.customer");
      assertThat(Sql.refused(() -> Zen.fetch(order.items)).sql()).contains("Item");
    }
    assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
    assertThat(order.customer.name()).isEqualTo("Ada");
  }
}
