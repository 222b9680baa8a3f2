package example;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import example.Shop.GiftOrder;
import io.github.zenqueries.Violation;
import io.github.zenqueries.jdbc.ZenDataSource;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.engine.jdbc.connections.spi.MultiTenantConnectionProvider;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.event.internal.DefaultLoadEventListener;
import org.hibernate.event.service.spi.EventListenerRegistry;
import org.hibernate.event.spi.EventType;
import org.junit.jupiter.api.Test;

/** Hibernate's hooks, beside others who use them. */
class HibernateHooksTest {
  @Entity(name = "Shelf")
  static class Shelf {
    @Id long id;
    @ElementCollection List<String> labels = new ArrayList<>(List.of("jam"));
  }

  private static List<String> listeners(SessionFactory factory) {
    EventListenerRegistry registry =
        factory.unwrap(SessionFactoryImplementor.class).getEventEngine().getListenerRegistry();
    List<String> names = new ArrayList<>();
    for (EventType<?> type :
        List.of(EventType.LOAD, EventType.INIT_COLLECTION, EventType.POST_LOAD)) {
      registry
          .getEventListenerGroup(type)
          .fireEventOnEachListener(
              names, (listener, all) -> all.add(listener.getClass().getName()));
    }
    return names;
  }

  @Test
  void ourListenersJoinHibernatesAndOffAddsNone() {
    try (SessionFactory off =
            Hibernates.open(Sql.h2(), Map.of("zen.enabled", "false"), Shelf.class);
        SessionFactory on =
            Hibernates.open(Sql.h2(), Map.of("hibernate.hbm2ddl.auto", "none"), Shelf.class)) {
      assertThat(listeners(off)).isNotEmpty().allMatch(name -> name.startsWith("org.hibernate."));
      assertThat(listeners(on))
          .containsSubsequence(listeners(off))
          .anyMatch(name -> name.startsWith("io.github.zenqueries."));
    }
  }

  @Test
  void aLibraryThatReplacesTheListenersLeavesTheLoadRefused() {
    try (SessionFactory factory = Shop.open(ZenDataSource.wrap(Sql.h2()), false)) {
      factory
          .unwrap(SessionFactoryImplementor.class)
          .getEventEngine()
          .getListenerRegistry()
          .setListeners(EventType.LOAD, new DefaultLoadEventListener());
      try (Session session = factory.openSession()) {
        GiftOrder order = session.createQuery("from GiftOrder", GiftOrder.class).list().get(0);
        assertThat(Sql.refused(order.customer::name).origin().cause())
            .startsWith("lazy load of User");
        assertThat(order.customer.name()).isEqualTo("Ada");
      }
    }
  }

  /** Sets each connection's schema with SQL, and resets it. */
  record Schemas(DataSource db, List<String> ran) implements MultiTenantConnectionProvider<String> {
    private Connection run(Connection connection, String sql) throws SQLException {
      connection.createStatement().execute(sql);
      ran.add(sql);
      return connection;
    }

    @Override
    public Connection getAnyConnection() throws SQLException {
      return db.getConnection();
    }

    @Override
    public void releaseAnyConnection(Connection connection) throws SQLException {
      connection.close();
    }

    @Override
    public Connection getConnection(String tenant) throws SQLException {
      return run(db.getConnection(), "set schema " + tenant);
    }

    @Override
    public void releaseConnection(String tenant, Connection connection) throws SQLException {
      run(connection, "set schema public").close();
    }

    @Override
    public boolean supportsAggressiveRelease() {
      return false;
    }

    @Override
    public boolean isUnwrappableAs(Class<?> type) {
      return false;
    }

    @Override
    public <T> T unwrap(Class<T> type) {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void aTenantsConnectionIsPreparedAndResetAndOnlyTheQueryIsRefused() throws SQLException {
    try (HikariDataSource pool = Database.H2.pool()) {
      Schemas schemas = new Schemas(ZenDataSource.wrap(pool), new ArrayList<>());
      try (SessionFactory factory =
          Hibernates.open(
              schemas.db(),
              Map.of("hibernate.multi_tenant_connection_provider", schemas),
              Shelf.class)) {
        for (int i = 0; i < 3; i++) {
          Violation violation =
              Sql.refused(
                  () -> {
                    try (Session session =
                        factory.withOptions().tenantIdentifier((Object) "public").openSession()) {
                      session.createQuery("from Shelf", Shelf.class).list();
                    }
                  });
          assertThat(violation.sql()).contains("from Shelf");
        }
        assertThat(schemas.ran()).hasSize(6);
        assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
      }
    }
  }
}
