package example.datasource;

import static example.datasource.Fixtures.assertGuarded;
import static example.datasource.Fixtures.assertRollsBack;
import static example.datasource.Fixtures.pool;
import static example.datasource.Fixtures.runner;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.alibaba.druid.pool.DruidDataSource;
import com.alibaba.druid.pool.DruidPooledConnection;
import com.alibaba.druid.pool.DruidStatementConnection;
import com.mchange.v2.c3p0.ComboPooledDataSource;
import com.zaxxer.hikari.HikariDataSource;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Zen;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.sql.DataSource;
import oracle.ucp.admin.UniversalConnectionPoolManagerImpl;
import oracle.ucp.jdbc.PoolDataSource;
import org.h2.jdbc.JdbcConnection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.flyway.autoconfigure.FlywayAutoConfiguration;
import org.springframework.boot.jdbc.metadata.CompositeDataSourcePoolMetadataProvider;
import org.springframework.boot.jdbc.metadata.DataSourcePoolMetadataProvider;
import org.springframework.boot.jdbc.metadata.HikariDataSourcePoolMetadata;
import org.springframework.boot.liquibase.autoconfigure.LiquibaseAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/** A pool stays what it was: its class, settings, gauges and life cycle. */
class PoolsTest {
  @RegisterExtension final Logged logged = new Logged();

  @Test
  void aPoolKeepsItsClassAndSettingsAndCloses() {
    AtomicReference<HikariDataSource> kept = new AtomicReference<>();
    runner()
        .withPropertyValues("spring.datasource.hikari.maximum-pool-size=3")
        .run(
            context -> {
              HikariDataSource pool = context.getBean(HikariDataSource.class);
              kept.set(pool);
              assertGuarded(pool);
              assertThat(pool.getMaximumPoolSize()).isEqualTo(3);
              Connection connection = pool.getConnection();
              assertThat(active(context)).isEqualTo(1);
              pool.evictConnection(connection);
              assertThat(connection.unwrap(JdbcConnection.class)).isNotNull();
            });
    assertThat(kept.get().isClosed()).isTrue();
    assertThat(logged.warnings).isEmpty();
  }

  @Test
  void aConnectionUnwrapsToTheDriversOwn() {
    runner()
        .run(
            context -> {
              try (Connection connection = context.getBean(DataSource.class).getConnection()) {
                assertThat(connection.unwrap(Connection.class)).isInstanceOf(JdbcConnection.class);
              }
            });
  }

  @Test
  void aPoolThatTheContextDoesNotOwnStaysOpen() {
    try (HikariDataSource pool = pool()) {
      runner()
          .withBean(
              "dataSource",
              DataSource.class,
              () -> pool,
              definition -> definition.setDestroyMethodName(""))
          .run(context -> assertGuarded(context.getBean(DataSource.class)));
      assertThat(pool.isClosed()).isFalse();
    }
  }

  /** What the gauge jdbc.connections.active reads. */
  private static Integer active(ApplicationContext context) {
    return new CompositeDataSourcePoolMetadataProvider(
            context.getBeanProvider(DataSourcePoolMetadataProvider.class).stream().toList())
        .getDataSourcePoolMetadata(context.getBean(DataSource.class))
        .getActive();
  }

  static class Wrapping implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
      return bean instanceof DataSource pool ? new DelegatingDataSource(pool) : bean;
    }
  }

  static Stream<ApplicationContextRunner> wrapped() {
    ApplicationContextRunner lazy =
        runner().withPropertyValues("spring.datasource.connection-fetch=lazy");
    return Stream.of(lazy, runner().withBean(Wrapping.class), lazy.withBean(Wrapping.class));
  }

  @ParameterizedTest
  @MethodSource("wrapped")
  void theGaugeReadsThroughOtherWrappers(ApplicationContextRunner wrapped) {
    wrapped.run(
        context -> {
          DataSource dataSource = context.getBean(DataSource.class);
          assertGuarded(dataSource);
          try (Connection connection = dataSource.getConnection()) {
            connection.createStatement().close();
            assertThat(active(context)).isEqualTo(1);
          }
        });
    assertThat(logged.warnings).isEmpty();
  }

  @Test
  void theApplicationMayReadThePoolsFieldsAsBootDoes() {
    runner()
        .run(
            context -> {
              HikariDataSource pool = context.getBean(HikariDataSource.class);
              try (Connection connection = pool.getConnection()) {
                assertThat(new HikariDataSourcePoolMetadata(pool).getActive()).isEqualTo(1);
              }
            });
  }

  private static DruidDataSource druid() {
    DruidDataSource druid = new DruidDataSource();
    druid.setUrl(Fixtures.url());
    druid.setValidationQuery("select 2");
    druid.setTestOnBorrow(true);
    return druid;
  }

  @Test
  void druidKeepsItsClassAndThatOfItsConnections() {
    runner()
        .withBean("dataSource", DataSource.class, PoolsTest::druid)
        .run(
            context -> {
              DruidDataSource druid = context.getBean(DruidDataSource.class);
              assertGuarded(druid);
              assertRollsBack(druid, druid);
              try (DruidPooledConnection connection = druid.getConnection(1_000);
                  Statement statement = connection.createStatement()) {
                assertThat(statement.getConnection()).isSameAs(connection).isEqualTo(connection);
                assertThat(connection.getConnection()).isInstanceOf(DruidStatementConnection.class);
                assertThat(druid.getActiveCount()).isEqualTo(1);
                assertThrows(
                    QueriesDisabledException.class,
                    () -> Zen.runWithQueriesDisabled(() -> statement.execute("select 1")));
                assertThrows(SQLException.class, () -> connection.prepareStatement("no sql"));
              }
              assertThat(druid.getActiveCount()).isZero();
              assertThat(druid.getProxyFilters()).isEmpty();
            });
    assertThat(logged.warnings).isEmpty();
  }

  private static ComboPooledDataSource c3p0() {
    ComboPooledDataSource c3p0 = new ComboPooledDataSource();
    c3p0.setJdbcUrl(Fixtures.url());
    c3p0.setUser("cook");
    c3p0.setPassword("basil");
    return c3p0;
  }

  @Test
  void c3p0IsGuardedInPlace() {
    ComboPooledDataSource c3p0 = c3p0();
    runner()
        .withBean("dataSource", DataSource.class, () -> c3p0)
        .run(
            context -> {
              assertThat(context.getBean(ComboPooledDataSource.class)).isSameAs(c3p0);
              JdbcTemplate jdbc = new JdbcTemplate(c3p0);
              jdbc.execute("select 1");
              assertThatThrownBy(() -> Zen.runWithQueriesDisabled(() -> jdbc.execute("select 1")))
                  .hasRootCauseInstanceOf(QueriesDisabledException.class);
              try (Connection connection = c3p0.getConnection("cook", "basil")) {
                assertThat(connection.unwrap(Connection.class)).isInstanceOf(JdbcConnection.class);
              }
              assertThat(c3p0.getNumUserPools()).isEqualTo(1);
              c3p0.close();
            });
    assertThat(logged.warnings).isEmpty();
  }

  @Test
  void c3p0sOwnTestQueryIsNeitherCountedNorRefused() {
    try (ComboPooledDataSource c3p0 = c3p0()) {
      c3p0.setPreferredTestQuery("select 2");
      c3p0.setTestConnectionOnCheckout(true);
      c3p0.setMinPoolSize(1);
      c3p0.setMaxPoolSize(1);
      runner()
          .withBean("dataSource", DataSource.class, () -> c3p0)
          .run(
              context -> {
                JdbcTemplate jdbc = new JdbcTemplate(c3p0);
                Integer session;
                try (var capture = Zen.capture()) {
                  session = jdbc.queryForObject("select session_id()", Integer.class);
                  assertThat(capture.count()).isEqualTo(1);
                }
                assertThatThrownBy(() -> Zen.runWithQueriesDisabled(() -> jdbc.execute("select 1")))
                    .hasRootCauseInstanceOf(QueriesDisabledException.class);
                assertThat(jdbc.queryForObject("select session_id()", Integer.class))
                    .isEqualTo(session);
              });
    }
  }

  @Test
  void c3p0IsGuardedThoughItAlreadyHasConnections() throws SQLException {
    try (ComboPooledDataSource c3p0 = c3p0()) {
      c3p0.getConnection().close();
      runner()
          .withBean("dataSource", DataSource.class, () -> c3p0)
          .run(context -> assertGuarded(context.getBean(DataSource.class)));
    }
  }

  @Test
  void ucpIsGuardedThroughItsInterfaces() {
    runner()
        .withPropertyValues("spring.datasource.type=oracle.ucp.jdbc.PoolDataSource")
        .run(
            context -> {
              PoolDataSource ucp = context.getBean(PoolDataSource.class);
              assertGuarded(ucp);
              assertRollsBack(ucp, ucp);
              try (Connection labelled = ucp.getConnection(new Properties());
                  Statement statement = labelled.createStatement()) {
                assertThrows(
                    QueriesDisabledException.class,
                    () -> Zen.runWithQueriesDisabled(() -> statement.execute("select 1")));
              }
              assertThat(ucp.getBorrowedConnectionsCount()).isZero();
              UniversalConnectionPoolManagerImpl.getUniversalConnectionPoolManager()
                  .destroyConnectionPool(ucp.getConnectionPoolName());
            });
    assertThat(logged.warnings).isEmpty();
  }

  @Test
  void migrationsWithTheirOwnUserFindTheUrl() {
    runner()
        .withConfiguration(
            AutoConfigurations.of(FlywayAutoConfiguration.class, LiquibaseAutoConfiguration.class))
        .withPropertyValues(
            "spring.flyway.user=sa",
            "spring.flyway.baseline-on-migrate=true",
            "spring.flyway.baseline-version=0",
            "spring.liquibase.user=sa",
            "spring.liquibase.change-log=classpath:db/changelog.sql",
            "spring.liquibase.analytics-enabled=false")
        .run(
            context ->
                assertThat(
                        new JdbcTemplate(context.getBean(DataSource.class))
                            .queryForList("select * from by_flyway, by_liquibase"))
                    .isEmpty());
  }
}
