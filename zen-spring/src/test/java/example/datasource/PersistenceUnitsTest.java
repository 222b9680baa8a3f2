package example.datasource;

import static example.datasource.Fixtures.h2;
import static example.datasource.Fixtures.runner;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Zen;
import io.github.zenqueries.jdbc.ZenDataSource;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.engine.jdbc.connections.spi.AbstractDataSourceBasedMultiTenantConnectionProviderImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;

/** Hibernate may take connections from pools that are no beans. */
class PersistenceUnitsTest {
  @RegisterExtension final Logged logged = new Logged();

  @Entity(name = "Note")
  static class Note {
    @Id int id;
  }

  static DataSource withANote(DataSource dataSource) {
    new JdbcTemplate(dataSource)
        .execute("create table if not exists Note (id int); merge into Note key (id) values (1)");
    return dataSource;
  }

  /** The factory of the persistence unit "notes". */
  static LocalContainerEntityManagerFactoryBean unit(
      DataSource dataSource, Map<String, ?> settings) {
    var factory = new LocalContainerEntityManagerFactoryBean();
    factory.setPersistenceUnitName("notes");
    factory.setManagedTypes(PersistenceManagedTypes.of(Note.class.getName()));
    factory.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
    factory.setDataSource(dataSource);
    factory.setJpaPropertyMap(settings);
    return factory;
  }

  private static final class Tenants
      extends AbstractDataSourceBasedMultiTenantConnectionProviderImpl<String> {
    private final DataSource shared;
    private final Map<String, DataSource> pools = new ConcurrentHashMap<>();
    private final Supplier<DataSource> newPool;

    Tenants(DataSource shared, Supplier<DataSource> newPool) {
      this.shared = shared;
      this.newPool = newPool;
    }

    @Override
    protected DataSource selectAnyDataSource() {
      return shared;
    }

    @Override
    protected DataSource selectDataSource(String tenant) {
      return tenant.equals("shared")
          ? withANote(shared)
          : pools.computeIfAbsent(tenant, name -> withANote(newPool.get()));
    }
  }

  private static ApplicationContextRunner withUnit(
      boolean lazy, Function<DataSource, LocalContainerEntityManagerFactoryBean> unit) {
    return runner()
        .withInitializer(
            context ->
                ((GenericApplicationContext) context)
                    .registerBean(
                        LocalContainerEntityManagerFactoryBean.class,
                        () -> unit.apply(context.getBean(DataSource.class)),
                        definition -> definition.setLazyInit(lazy)));
  }

  private static LocalContainerEntityManagerFactoryBean unitOf(Tenants tenants) {
    return unit(tenants.shared, Map.of("hibernate.multi_tenant_connection_provider", tenants));
  }

  private static void load(ApplicationContext context, String tenant) {
    SessionFactory factory =
        context.getBean(EntityManagerFactory.class).unwrap(SessionFactory.class);
    try (Session session = factory.withOptions().tenantIdentifier((Object) tenant).openSession()) {
      assertThat(session.find(Note.class, 1)).isNotNull();
    }
  }

  @Test
  void tenantPoolsThatExistAreNamedAtStartUp() {
    withUnit(
            false,
            bean -> {
              Tenants tenants = new Tenants(bean, Fixtures::h2);
              tenants.selectDataSource("a");
              return unitOf(tenants);
            })
        .run(context -> assertThat(context).hasNotFailed());
    logged.assertOneWarning("does NOT guard persistence unit \"notes\"");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tenantPoolsThatComeLaterAreNamedAtTheirFirstLoad(boolean lazy) {
    withUnit(lazy, bean -> unitOf(new Tenants(bean, Fixtures::h2)))
        .run(
            context -> {
              load(context, "shared");
              assertThat(logged.warnings).isEmpty();
              load(context, "a");
              load(context, "b");
              logged.assertOneWarning("does NOT guard persistence unit \"notes\"");
            });
  }

  @Test
  void tenantPoolsThatAreWrappedAreGuarded() {
    withUnit(false, bean -> unitOf(new Tenants(bean, () -> ZenDataSource.wrap(h2()))))
        .run(
            context -> {
              load(context, "a");
              assertThrows(
                  QueriesDisabledException.class,
                  () -> Zen.runWithQueriesDisabled(() -> load(context, "a")));
            });
    assertThat(logged.warnings).isEmpty();
  }

  @Test
  void aUnitWithAPoolOfItsOwnIsNamed() {
    withUnit(false, bean -> unit(h2(), Map.of())).run(context -> {});
    logged.assertOneWarning("does NOT guard persistence unit \"notes\"");
  }

  @Test
  void aUnitOnAnExcludedBeanIsNot() {
    withUnit(false, bean -> unit(bean, Map.of()))
        .withPropertyValues("zen.datasources.exclude=dataSource")
        .run(context -> {});
    logged.assertOneWarning("does NOT guard any DataSource");
  }
}
