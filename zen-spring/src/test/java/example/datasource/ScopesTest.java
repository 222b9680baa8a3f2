package example.datasource;

import static example.datasource.Fixtures.assertGuarded;
import static example.datasource.Fixtures.assertRollsBack;
import static example.datasource.Fixtures.runner;
import static org.assertj.core.api.Assertions.assertThat;

import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.context.support.SimpleThreadScope;
import org.springframework.jdbc.core.JdbcTemplate;

/** DataSources that are no singletons, as under Spring Cloud's refresh scope. */
class ScopesTest {
  @RegisterExtension final Logged logged = new Logged();

  @Configuration
  static class Scoped {
    @Bean
    @Scope(value = "thread", proxyMode = ScopedProxyMode.TARGET_CLASS)
    DataSource dataSource() {
      return Fixtures.h2();
    }
  }

  @Test
  void theTargetOfAScopedProxyIsGuarded() {
    runner()
        .withInitializer(
            context -> context.getBeanFactory().registerScope("thread", new SimpleThreadScope()))
        .withUserConfiguration(Scoped.class)
        .run(
            context -> {
              DataSource scoped = context.getBean(DataSource.class);
              assertGuarded(scoped);
              assertRollsBack(scoped, scoped);
            });
    assertThat(logged.warnings).isEmpty();
  }

  @Test
  void aTemplateOnAScopedProxyIsNotWarnedOf() {
    runner()
        .withInitializer(
            context -> context.getBeanFactory().registerScope("thread", new SimpleThreadScope()))
        .withUserConfiguration(Scoped.class)
        .withBean(Template.class)
        .run(context -> assertGuarded(context.getBean(Template.class).getDataSource()));
    assertThat(logged.warnings).isEmpty();
  }

  static class Template extends JdbcTemplate {
    Template(DataSource dataSource) {
      super(dataSource);
    }
  }

  @Test
  void eachPrototypeIsGuarded() {
    runner()
        .withBean(DataSource.class, Fixtures::h2, definition -> definition.setScope("prototype"))
        .run(
            context -> {
              assertGuarded(context.getBean(DataSource.class));
              assertGuarded(context.getBean(DataSource.class));
            });
    assertThat(logged.warnings).isEmpty();
  }

  @Configuration
  static class InjectedLazily {
    @Bean
    JdbcTemplate jdbc(@Lazy DataSource dataSource) {
      return new JdbcTemplate(dataSource);
    }
  }

  @Test
  void aLazyInjectionPointIsNotWarnedOf() {
    runner()
        .withUserConfiguration(InjectedLazily.class)
        .run(context -> assertGuarded(context.getBean(JdbcTemplate.class).getDataSource()));
    assertThat(logged.warnings).isEmpty();
  }
}
