package example.datasource;

import static example.datasource.Fixtures.assertGuarded;
import static example.datasource.Fixtures.h2;
import static example.datasource.Fixtures.runner;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Zen;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import javax.sql.DataSource;
import javax.sql.XAConnection;
import javax.sql.XADataSource;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.jdbc.DataSourceBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/** Beans of a class that a proxy cannot extend. */
class BeanClassesTest {
  @RegisterExtension final Logged logged = new Logged();

  @Test
  void aFinalClassIsGuardedThroughItsInterfaces() {
    runner()
        .withBean(JdbcDataSource.class, Fixtures::h2)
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
    runner()
        .withBean(DataSource.class, () -> (DataSource) factory.getProxy())
        .run(context -> assertGuarded(context.getBean(DataSource.class)));
  }

  /** Like Druid, it declares a connection type of its own. */
  static class Covariant extends DelegatingDataSource {
    Covariant() {
      super(h2());
    }

    @Override
    public JdbcConnection getConnection() throws SQLException {
      return (JdbcConnection) super.getConnection();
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
      runner()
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

  @ParameterizedTest
  @ValueSource(classes = {CalledByClass.class, InjectedByClass.class, ProvidedByClass.class})
  void oneThatIsNeededByItsClassStartsAndIsNamed(Class<?> configuration) {
    runner()
        .withUserConfiguration(configuration)
        .run(context -> assertThat(context).hasNotFailed());
    logged.assertOneWarning("does NOT guard DataSource \"plain\"", "as a JdbcDataSource");
  }

  @Configuration
  static class Built {
    @Bean
    DataSource plain() {
      return DataSourceBuilder.create().type(JdbcDataSource.class).url(Fixtures.url()).build();
    }
  }

  @Test
  void namingTheClassToMakeItIsNoNeedOfIt() {
    runner()
        .withUserConfiguration(Built.class)
        .run(context -> assertGuarded(context.getBean(DataSource.class)));
  }

  @Configuration(proxyBeanMethods = false)
  static class DeclaredByClass {
    @Bean
    JdbcDataSource plain() {
      return h2();
    }

    @Bean
    JdbcTemplate jdbc(DataSource plain) {
      return new JdbcTemplate(plain);
    }
  }

  @Configuration
  static class DeclaredAlone {
    @Bean
    JdbcDataSource plain() {
      return h2();
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {DeclaredByClass.class, DeclaredAlone.class})
  void aBeanMethodThatNoOtherCanCallMayDeclareTheClass(Class<?> configuration) {
    runner()
        .withUserConfiguration(configuration)
        .run(context -> assertGuarded(context.getBean(DataSource.class)));
    assertThat(logged.warnings).isEmpty();
  }

  @Configuration
  static class CastToItsClass {
    @Bean
    DataSource plain() {
      return h2();
    }

    @Bean
    String url(DataSource plain) {
      return ((JdbcDataSource) plain).getURL();
    }
  }

  @Test
  void aCastToTheClassWorksOnceTheBeanIsExcluded() {
    runner()
        .withUserConfiguration(CastToItsClass.class)
        .withPropertyValues("zen.datasources.exclude=plain")
        .run(context -> assertThat(context.getBean("url", String.class)).startsWith("jdbc:h2:"));
  }

  static final class Factories {
    private Factories() {}

    static JdbcDataSource plain() {
      return h2();
    }

    static DataSource another() {
      return plain();
    }
  }

  @Test
  void callingAStaticFactoryIsNoNeedOfTheBean() {
    runner()
        .withInitializer(
            context ->
                ((BeanDefinitionRegistry) context)
                    .registerBeanDefinition(
                        "plain",
                        BeanDefinitionBuilder.rootBeanDefinition(Factories.class, "plain")
                            .getBeanDefinition()))
        .run(context -> assertGuarded(context.getBean(DataSource.class)));
  }
}
