package io.github.zenqueries.spring.internal.datasource;

import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.jdbc.ConnectionGuard;
import io.github.zenqueries.spring.internal.coverage.Coverage;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.engine.jdbc.connections.spi.ConnectionProvider;
import org.hibernate.engine.jdbc.connections.spi.MultiTenantConnectionProvider;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.event.spi.EventType;
import org.hibernate.event.spi.PostLoadEvent;
import org.hibernate.event.spi.PostLoadEventListener;
import org.hibernate.resource.jdbc.spi.LogicalConnectionImplementor;
import org.hibernate.service.ServiceRegistry;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.FactoryBean;

/**
 * Tells {@link DataSourceCoverage} if Hibernate takes connections from unguarded pools that are not
 * beans, such as one for each tenant. Borrowing a connection to find out would start those pools.
 * So it reads the fields of Hibernate's connection provider at start-up, and later checks the
 * connection on which each tenant first loads an entity.
 */
final class PersistenceUnit implements PostLoadEventListener {
  private static final int MAX_TENANTS = 10_000;

  private final Set<Object> tenantsSeen = ConcurrentHashMap.newKeySet();
  private final Runnable warning;
  private volatile boolean done;

  private PersistenceUnit(Runnable warning) {
    this.warning = warning;
  }

  /**
   * Checks the bean if it is an {@link EntityManagerFactory} of Hibernate's, or the {@link
   * FactoryBean} of one. {@code report} is called if a pool is unguarded, now or at a later load.
   */
  static void lookAt(
      Object bean, String name, DataSourceBeans dataSources, Consumer<Coverage> report) {
    SessionFactoryImplementor factory = factoryOf(bean, name, dataSources);
    if (factory == null) {
      return;
    }
    Object unit = factory.getProperties().get(AvailableSettings.PERSISTENCE_UNIT_NAME);
    Coverage gap =
        Coverage.unguarded(
            "persistence unit \"" + Objects.requireNonNullElse(unit, name) + "\"",
            "It takes connections from a pool that is no guarded bean. Wrap each such pool with ZenDataSource.wrap(pool, policy) and the ZenPolicy bean.");
    ServiceRegistry services = factory.getServiceRegistry();
    Object tenants = services.getService(MultiTenantConnectionProvider.class);
    Object provider = tenants != null ? tenants : services.getService(ConnectionProvider.class);
    List<Object> pools = provider == null ? List.of() : new Delegates(provider).all();
    if (pools.stream().anyMatch(dataSources::isOverlooked)) {
      report.accept(gap);
    } else if ((tenants != null || pools.isEmpty())
        && pools.stream().allMatch(DataSourceBeans::isGuarded)) {
      listen(factory, new PersistenceUnit(() -> report.accept(gap)));
    }
  }

  private static @Nullable SessionFactoryImplementor factoryOf(
      Object bean, String name, DataSourceBeans dataSources) {
    Class<?> product = bean instanceof FactoryBean<?> maker ? maker.getObjectType() : null;
    Object made =
        product != null && EntityManagerFactory.class.isAssignableFrom(product)
            ? dataSources.made(name)
            : bean;
    try {
      return made instanceof EntityManagerFactory factory
          ? factory.unwrap(SessionFactoryImplementor.class)
          : null;
    } catch (PersistenceException anotherProvider) {
      return null;
    }
  }

  private static void listen(SessionFactoryImplementor factory, PersistenceUnit listener) {
    var listeners =
        factory.getEventEngine().getListenerRegistry().getEventListenerGroup(EventType.POST_LOAD);
    Set<Class<?>> present = ConcurrentHashMap.newKeySet();
    listeners.fireEventOnEachListener(present, (each, all) -> all.add(each.getClass()));
    if (!present.contains(PersistenceUnit.class)) {
      listeners.appendListener(listener);
    }
  }

  @Override
  public void onPostLoad(PostLoadEvent event) {
    if (done) {
      return;
    }
    try {
      SharedSessionContractImplementor session = event.getSession();
      if (session != null) {
        lookAtConnection(session);
      }
    } catch (SQLException | RuntimeException | LinkageError e) {
      done = true;
      Log.warn("zen-queries could not tell whether Hibernate's connections are guarded", e);
    }
  }

  private void lookAtConnection(SharedSessionContractImplementor session) throws SQLException {
    Object tenant = Objects.requireNonNullElse(session.getTenantIdentifierValue(), "");
    if (tenantsSeen.contains(tenant)) {
      return;
    }
    LogicalConnectionImplementor connection = session.getJdbcCoordinator().getLogicalConnection();
    if (connection.isPhysicallyConnected()) {
      tenantsSeen.add(tenant);
      if (!ConnectionGuard.isGuarded(connection.getPhysicalConnection())) {
        done = true;
        warning.run();
      } else if (tenantsSeen.size() >= MAX_TENANTS) {
        tenantsSeen.clear();
      }
    }
  }
}
