package example.datasource;

import static example.datasource.Fixtures.assertGuarded;
import static example.datasource.Fixtures.h2;
import static example.datasource.Fixtures.pool;
import static example.datasource.Fixtures.runner;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.Zen;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.AbstractDataSource;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Routers and other DataSources that pass on the connections of others. */
class RoutersTest {
  @RegisterExtension final Logged logged = new Logged();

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
    runner()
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

  static final class FinalRouter extends AbstractRoutingDataSource {
    String tenant = "a";

    FinalRouter(DataSource a, DataSource fallback) {
      setTargetDataSources(Map.of("a", a));
      setDefaultTargetDataSource(fallback);
    }

    @Override
    protected Object determineCurrentLookupKey() {
      return tenant;
    }
  }

  @Test
  void aFinalRouterIsGuardedThroughItsTargets() {
    try (HikariDataSource pool = pool()) {
      runner()
          .withBean("router", DataSource.class, () -> new FinalRouter(pool, h2()))
          .run(
              context -> {
                FinalRouter router = (FinalRouter) context.getBean("router");
                assertGuarded(router);
                router.tenant = "unknown";
                assertGuarded(router);
                assertThat(router.getResolvedDataSources().get("a"))
                    .isInstanceOf(HikariDataSource.class);
              });
    }
    logged.assertOneWarning("\"router\"", "resolves its targets anew");
  }

  @Configuration
  static class OverBeans {
    @Bean
    HikariDataSource main() {
      return pool();
    }

    @Bean
    HikariDataSource reports() {
      return pool();
    }

    @Bean
    FinalRouter router() {
      return new FinalRouter(main(), reports());
    }
  }

  @Test
  void targetsThatAreBeansStayThoseBeans() {
    runner()
        .withUserConfiguration(OverBeans.class)
        .withPropertyValues("zen.datasources.exclude=reports")
        .run(
            context -> {
              FinalRouter router = context.getBean(FinalRouter.class);
              assertGuarded(router);
              assertThat(router.getResolvedDataSources().get("a"))
                  .isSameAs(context.getBean("main"));
              assertThat(router.getResolvedDefaultDataSource())
                  .isSameAs(context.getBean("reports"));
            });
    logged.assertOneWarning("\"router\"", "resolves its targets anew");
  }

  static final class GrowingRouter extends AbstractRoutingDataSource {
    private final Map<Object, Object> tenants = new HashMap<>(Map.of("a", h2()));

    GrowingRouter() {
      setTargetDataSources(tenants);
    }

    void add(String tenant) {
      tenants.put(tenant, h2());
      afterPropertiesSet();
    }

    @Override
    protected Object determineCurrentLookupKey() {
      return "a";
    }
  }

  @Test
  void aFinalRouterThatGainsTargetsWorksAndIsNamed() {
    runner()
        .withBean("router", GrowingRouter.class)
        .run(
            context -> {
              GrowingRouter router = context.getBean(GrowingRouter.class);
              assertGuarded(router);
              router.add("b");
              assertThat(router.getResolvedDataSources()).containsOnlyKeys("a", "b");
            });
    logged.assertOneWarning("\"router\"", "resolves its targets anew");
  }

  abstract static class Reloadable extends AbstractRoutingDataSource {
    public void reload(DataSource target) {
      setTargetDataSources(Map.of("a", target));
      afterPropertiesSet();
    }
  }

  static final class ReloadedRouter extends Reloadable implements Supplier<String> {
    ReloadedRouter() {
      setTargetDataSources(Map.of("a", h2()));
    }

    @Override
    public String get() {
      return "a";
    }

    @Override
    protected Object determineCurrentLookupKey() {
      return get();
    }
  }

  record Admin(Reloadable router) {}

  @Test
  void aFinalRouterStaysGuardedWhenItsSuperclassSetsNewTargets() {
    runner()
        .withBean("router", ReloadedRouter.class)
        .withBean(Admin.class)
        .run(
            context -> {
              Reloadable router = context.getBean(Admin.class).router();
              assertGuarded(router);
              DataSource next = h2();
              router.reload(next);
              assertThat(router.getResolvedDataSources().get("a")).isSameAs(next);
              assertGuarded(router);
              assertThat(((Supplier<?>) router).get()).isEqualTo("a");
            });
    assertThat(logged.warnings).isEmpty();
  }

  @Test
  void aFinalRouterStaysGuardedWhenAnotherClassSetsNewTargets() {
    runner()
        .withBean("router", DataSource.class, ReloadedRouter::new)
        .run(
            context -> {
              var router = (AbstractRoutingDataSource) context.getBean("router");
              router.setTargetDataSources(Map.of());
              router.setDefaultTargetDataSource(h2());
              router.initialize();
              assertGuarded(router);
            });
    assertThat(logged.warnings).isEmpty();
  }

  record AdminOfTheFinalClass(ReloadedRouter router) {}

  @Test
  void aRouterThatIsInjectedAsItsFinalClassIsNamed() {
    runner()
        .withBean("router", ReloadedRouter.class)
        .withBean(AdminOfTheFinalClass.class)
        .run(context -> assertGuarded(context.getBean(AdminOfTheFinalClass.class).router()));
    logged.assertOneWarning("\"router\"", "resolves its targets anew");
  }

  static final class FinalDelegate extends DelegatingDataSource {
    FinalDelegate() {
      super(h2());
    }
  }

  @Test
  void aFinalWrapperStaysGuardedWhenItIsGivenAnotherTarget() {
    runner()
        .withBean(DataSource.class, FinalDelegate::new)
        .run(
            context -> {
              var wrapper = (DelegatingDataSource) context.getBean(DataSource.class);
              wrapper.setTargetDataSource(h2());
              assertGuarded(wrapper);
            });
    assertThat(logged.warnings).isEmpty();
  }

  static final class OwnWrapper extends AbstractDataSource {
    private final DataSource target = h2();

    @Override
    public Connection getConnection() throws SQLException {
      return target.getConnection();
    }

    @Override
    public Connection getConnection(String user, String password) throws SQLException {
      return target.getConnection(user, password);
    }
  }

  /** A proxy would have a field of its own. */
  static class WithAnOpenField extends DelegatingDataSource {
    int borrowed;

    WithAnOpenField() {
      super(h2());
    }

    @Override
    public Connection getConnection() throws SQLException {
      borrowed++;
      return super.getConnection();
    }
  }

  @Test
  void aFinalWrapperWithAFinalTargetStaysItself() {
    assertStaysItselfAndIsGuarded(new OwnWrapper());
    assertThat(logged.warnings).isEmpty();
  }

  @Test
  void aWrapperWithAnOpenFieldStaysItselfAndIsNamed() {
    assertStaysItselfAndIsGuarded(new WithAnOpenField());
    logged.assertOneWarning("resolves its targets anew");
  }

  private static void assertStaysItselfAndIsGuarded(DataSource wrapper) {
    runner()
        .withBean(DataSource.class, () -> wrapper)
        .run(
            context -> {
              assertThat(context.getBean(DataSource.class)).isSameAs(wrapper);
              assertGuarded(wrapper);
            });
  }
}
