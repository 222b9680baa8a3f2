package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.zaxxer.hikari.HikariDataSource;
import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Zen;
import io.github.zenqueries.spring.ZenAutoConfiguration;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import javax.sql.DataSource;
import javax.sql.XAConnection;
import javax.sql.XADataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.flyway.autoconfigure.FlywayAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.jdbc.metadata.CompositeDataSourcePoolMetadataProvider;
import org.springframework.boot.jdbc.metadata.DataSourcePoolMetadataProvider;
import org.springframework.boot.liquibase.autoconfigure.LiquibaseAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

@ExtendWith(OutputCaptureExtension.class)
class DataSourcesTest {
  private final ApplicationContextRunner runner =
      new ApplicationContextRunner()
          .withConfiguration(
              AutoConfigurations.of(ZenAutoConfiguration.class, DataSourceAutoConfiguration.class));

  static JdbcDataSource h2() {
    JdbcDataSource h2 = new JdbcDataSource();
    h2.setURL("jdbc:h2:mem:");
    return h2;
  }

  private static HikariDataSource pool() {
    HikariDataSource pool = new HikariDataSource();
    pool.setDataSource(h2());
    return pool;
  }

  /** One execution is seen once, and refused inside a ban. */
  private static void assertGuarded(DataSource dataSource) {
    JdbcTemplate jdbc = new JdbcTemplate(dataSource);
    try (var capture = Zen.capture()) {
      jdbc.execute("select 1");
      assertThat(capture.count()).isEqualTo(1);
    }
    assertThrows(
        QueriesDisabledException.class,
        () -> Zen.runWithQueriesDisabled(() -> jdbc.execute("select 1")));
  }

  @Test
  void aPoolKeepsItsClassAndSettingsAndCloses(CapturedOutput output) {
    AtomicReference<HikariDataSource> kept = new AtomicReference<>();
    runner
        .withPropertyValues("spring.datasource.hikari.maximum-pool-size=3")
        .run(
            context -> {
              HikariDataSource pool = context.getBean(HikariDataSource.class);
              kept.set(pool);
              assertGuarded(pool);
              assertThat(pool.getMaximumPoolSize()).isEqualTo(3);
              Connection connection = pool.getConnection();
              assertThat(
                      new CompositeDataSourcePoolMetadataProvider(
                              context.getBeanProvider(DataSourcePoolMetadataProvider.class).stream()
                                  .toList())
                          .getDataSourcePoolMetadata(pool)
                          .getActive())
                  .isEqualTo(1);
              pool.evictConnection(connection);
              assertThat(connection.unwrap(org.h2.jdbc.JdbcConnection.class)).isNotNull();
            });
    assertThat(kept.get().isClosed()).isTrue();
    assertThat(output).doesNotContain("not eligible", "NOT guarded");
  }

  @Test
  void aPoolThatTheContextDoesNotOwnStaysOpen() {
    try (HikariDataSource pool = pool()) {
      runner
          .withBean(
              "dataSource",
              DataSource.class,
              () -> pool,
              definition -> definition.setDestroyMethodName(""))
          .run(context -> assertGuarded(context.getBean(DataSource.class)));
      assertThat(pool.isClosed()).isFalse();
    }
  }

  @Test
  void aFinalClassIsGuardedThroughItsInterfaces() {
    runner
        .withBean(JdbcDataSource.class, DataSourcesTest::h2)
        .run(
            context -> {
              assertGuarded(context.getBean(DataSource.class));
              XAConnection xa = context.getBean(XADataSource.class).getXAConnection();
              Statement statement = xa.getConnection().createStatement();
              assertThrows(
                  QueriesDisabledException.class,
                  () -> Zen.runWithQueriesDisabled(() -> statement.execute("select 1")));
              xa.close();
            });
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aProxyIsGuarded(boolean subclass) {
    ProxyFactory factory = new ProxyFactory(new DelegatingDataSource(h2()));
    factory.setProxyTargetClass(subclass);
    runner
        .withBean(DataSource.class, () -> (DataSource) factory.getProxy())
        .run(context -> assertGuarded(context.getBean(DataSource.class)));
  }

  /** Like Druid, it declares a connection type of its own. */
  static class Covariant extends DelegatingDataSource {
    Covariant() {
      super(h2());
    }

    @Override
    public org.h2.jdbc.JdbcConnection getConnection() throws SQLException {
      return (org.h2.jdbc.JdbcConnection) super.getConnection();
    }
  }

  static class FromAFactory extends DelegatingDataSource {
    private FromAFactory() {
      super(h2());
    }
  }

  @Test
  void classesThatDefeatASubclassAreGuardedToo() {
    for (DataSource odd : List.of(new Covariant(), new FromAFactory())) {
      runner
          .withBean(DataSource.class, () -> odd)
          .run(context -> assertGuarded(context.getBean(DataSource.class)));
    }
  }

  @Configuration
  static class ProvidedByClass {
    @Bean
    JdbcDataSource plain() {
      return h2();
    }

    @Bean
    JdbcTemplate jdbc(ObjectProvider<JdbcDataSource> plain) {
      return new JdbcTemplate(plain.getObject());
    }
  }

  @Configuration
  static class CalledByClass {
    @Bean
    JdbcDataSource plain() {
      return h2();
    }

    @Bean
    JdbcTemplate jdbc() {
      return new JdbcTemplate(plain());
    }
  }

  @Configuration
  static class InjectedByClass {
    @Bean
    JdbcDataSource plain() {
      return h2();
    }

    @Bean
    JdbcTemplate jdbc(JdbcDataSource plain) {
      return new JdbcTemplate(plain);
    }
  }

  @Configuration
  static class MadeEarly {
    @Bean
    static DataSource plain() {
      return h2();
    }

    @Bean
    static BeanFactoryPostProcessor eager() {
      return beans -> beans.getBean("plain");
    }

    @Bean
    JdbcTemplate jdbc(DataSource plain) {
      return new JdbcTemplate(plain);
    }
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        CalledByClass.class,
        InjectedByClass.class,
        ProvidedByClass.class,
        MadeEarly.class
      })
  void whatCannotBeGuardedStartsAndIsNamed(Class<?> configuration, CapturedOutput output) {
    runner.withUserConfiguration(configuration).run(context -> assertThat(context).hasNotFailed());
    assertThat(output).contains("The DataSource \"plain\" is NOT guarded");
  }

  record NeedsOne(DataSource dataSource) implements BeanPostProcessor {}

  @Test
  void aDataSourceThatAPostProcessorNeedsIsGuarded(CapturedOutput output) {
    runner
        .withBean(NeedsOne.class)
        .run(context -> assertGuarded(context.getBean(NeedsOne.class).dataSource()));
    assertThat(output.toString().lines())
        .noneMatch(line -> line.contains("not eligible") && line.contains("zenqueries"));
  }

  @Test
  void startUpSaysWhenThereIsNothingToGuard(CapturedOutput output) {
    new ApplicationContextRunner()
        .withConfiguration(AutoConfigurations.of(ZenAutoConfiguration.class))
        .run(context -> assertThat(output).contains("guards nothing"));
  }

  @Configuration
  static class Replicas {
    @Bean
    HikariDataSource main() {
      return pool();
    }

    @Bean
    HikariDataSource replica() {
      return pool();
    }

    @Bean
    DataSource router() {
      AbstractRoutingDataSource router =
          new AbstractRoutingDataSource() {
            @Override
            protected Object determineCurrentLookupKey() {
              return TransactionSynchronizationManager.isCurrentTransactionReadOnly();
            }
          };
      router.setTargetDataSources(Map.of(false, main(), true, replica()));
      return router;
    }

    @Bean
    @Primary
    DataSource lazy() {
      return new LazyConnectionDataSourceProxy(router());
    }
  }

  @Test
  void routingStillSeesTheTransaction() {
    runner
        .withUserConfiguration(Replicas.class)
        .run(
            context -> {
              DataSource lazy = context.getBean(DataSource.class);
              assertGuarded(lazy);
              TransactionTemplate readOnly =
                  new TransactionTemplate(new DataSourceTransactionManager(lazy));
              readOnly.setReadOnly(true);
              try (var capture = Zen.capture()) {
                readOnly.executeWithoutResult(status -> new JdbcTemplate(lazy).execute("select 1"));
                assertThat(capture.queries())
                    .singleElement()
                    .extracting(ExecutedQuery::dataSources)
                    .isEqualTo(List.of("lazy", "router", "replica"));
              }
            });
  }

  @Test
  void bootsLazyConnectionFetchIsGuarded(CapturedOutput output) {
    runner
        .withPropertyValues("spring.datasource.connection-fetch=lazy")
        .run(context -> assertGuarded(context.getBean(LazyConnectionDataSourceProxy.class)));
    assertThat(output).doesNotContain("NOT guarded");
  }

  @Test
  void aTransactionCommitsAfterAStreamIsClosed() {
    runner.run(
        context -> {
          JdbcTemplate jdbc = new JdbcTemplate(context.getBean(DataSource.class));
          jdbc.execute("create table t (n int)");
          new TransactionTemplate(new DataSourceTransactionManager(jdbc.getDataSource()))
              .executeWithoutResult(
                  status -> {
                    jdbc.queryForStream("select 1", (rows, n) -> n).close();
                    jdbc.update("insert into t values (1)");
                  });
          assertThat(jdbc.queryForObject("select count(*) from t", Integer.class)).isEqualTo(1);
        });
  }

  @Test
  void migrationsWithTheirOwnUserFindTheUrl() {
    runner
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
