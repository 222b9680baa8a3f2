package example.datasource;

import static example.datasource.Fixtures.assertGuarded;
import static example.datasource.Fixtures.assertRollsBack;
import static example.datasource.Fixtures.h2;
import static example.datasource.Fixtures.pool;
import static example.datasource.Fixtures.runner;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.support.TransactionTemplate;

/** Beans that are one object stay one, and so do their transactions. */
class IdentityTest {
  @RegisterExtension final Logged logged = new Logged();

  @Configuration
  static class TwoNames {
    @Bean
    @Primary
    DataSource dataSource() {
      return pool();
    }

    @Bean
    DataSource reporting(@Qualifier("dataSource") DataSource dataSource) {
      return dataSource;
    }
  }

  @Configuration
  static class OnePoolReturnedTwice {
    private final HikariDataSource shared = pool();

    @Bean
    DataSource dataSource() {
      return shared;
    }

    @Bean
    DataSource reporting() {
      return shared;
    }
  }

  @Configuration
  static class FromAFactoryBean {
    @Bean
    FactoryBean<DataSource> dataSource() {
      return new FactoryBean<>() {
        @Override
        public DataSource getObject() {
          return h2();
        }

        @Override
        public Class<?> getObjectType() {
          return DataSource.class;
        }
      };
    }

    @Bean
    DataSource reporting(@Qualifier("dataSource") DataSource dataSource) {
      return dataSource;
    }
  }

  private static void assertOneGuardedObject(ApplicationContext context) {
    DataSource first = context.getBean("dataSource", DataSource.class);
    DataSource second = context.getBean("reporting", DataSource.class);
    assertRollsBack(first, second);
    assertThat(second).isSameAs(first);
    assertGuarded(second);
  }

  @ParameterizedTest
  @ValueSource(classes = {TwoNames.class, OnePoolReturnedTwice.class, FromAFactoryBean.class})
  void onePoolUnderTwoNames(Class<?> configuration) {
    runner().withUserConfiguration(configuration).run(IdentityTest::assertOneGuardedObject);
    assertThat(logged.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(classes = {TwoNames.class, FromAFactoryBean.class})
  void theSecondNameIsOfAnotherPostProcessorsWrapper(Class<?> configuration) {
    runner()
        .withUserConfiguration(configuration)
        .withPropertyValues("spring.datasource.connection-fetch=lazy")
        .run(IdentityTest::assertOneGuardedObject);
    assertThat(logged.warnings).isEmpty();
  }

  @Test
  void theSecondNameIsInAChildContext() {
    runner()
        .withPropertyValues("spring.datasource.connection-fetch=lazy")
        .run(
            parent ->
                runner()
                    .withParent(parent)
                    .withBean("reporting", DataSource.class, () -> parent.getBean(DataSource.class))
                    .run(IdentityTest::assertOneGuardedObject));
  }

  @Test
  void aTransactionHoldsWhenOneSideHasThePoolItself() {
    for (DataSource itself : List.of(pool(), h2())) {
      runner()
          .withBean(DataSource.class, () -> itself)
          .run(
              context -> {
                assertRollsBack(itself, context.getBean(DataSource.class));
                assertRollsBack(context.getBean(DataSource.class), itself);
              });
    }
  }

  @Test
  void aTransactionAwareProxyJoinsTheTransaction() {
    try (HikariDataSource pool = pool()) {
      runner()
          .withBean(DataSource.class, () -> new TransactionAwareDataSourceProxy(pool))
          .run(
              context -> {
                DataSource aware = context.getBean(DataSource.class);
                assertRollsBack(aware, aware);
                assertRollsBack(pool, aware);
              });
    }
  }

  @Test
  void unwrappingToWhatTheBeanIsGivesTheBean() {
    for (DataSource itself : List.of(pool(), h2())) {
      runner()
          .withBean(DataSource.class, () -> itself)
          .run(
              context -> {
                DataSource bean = context.getBean(DataSource.class);
                assertThat(bean.unwrap(DataSource.class)).isSameAs(bean);
              });
    }
  }

  @Test
  void aTransactionCommitsAfterAStreamIsClosed() {
    runner()
        .run(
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
}
