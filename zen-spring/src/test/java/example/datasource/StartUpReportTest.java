package example.datasource;

import static example.datasource.Fixtures.assertGuarded;
import static example.datasource.Fixtures.h2;
import static example.datasource.Fixtures.pool;
import static example.datasource.Fixtures.runner;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import io.github.zenqueries.spring.ZenAutoConfiguration;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.transaction.PlatformTransactionManager;

/** Start-up names the DataSources that are guarded, and warns of each that is not. */
class StartUpReportTest {
  @RegisterExtension final Logged logged = new Logged();

  @Test
  void guardedOnesAreNamed() {
    runner()
        .withBean("orders", DataSource.class, Fixtures::pool)
        .withBean("reports", DataSource.class, Fixtures::h2)
        .run(context -> {});
    assertThat(logged.infos)
        .singleElement()
        .asString()
        .contains("DataSource \"orders\"", "DataSource \"reports\"");
    assertThat(logged.warnings).isEmpty();
  }

  @Test
  void thereIsNothingToGuard() {
    new ApplicationContextRunner()
        .withConfiguration(AutoConfigurations.of(ZenAutoConfiguration.class))
        .run(context -> {});
    logged.assertOneWarning("does NOT guard any DataSource");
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

  @Test
  void oneThatWasMadeEarlyIsNamed() {
    runner()
        .withUserConfiguration(MadeEarly.class)
        .run(context -> assertThat(context).hasNotFailed());
    logged.assertOneWarning("does NOT guard DataSource \"plain\"", "made before");
  }

  record NeedsOne(DataSource dataSource) implements BeanPostProcessor {}

  @Test
  @ExtendWith(OutputCaptureExtension.class)
  void aDataSourceThatAPostProcessorNeedsIsGuarded(CapturedOutput output) {
    runner()
        .withBean(NeedsOne.class)
        .run(context -> assertGuarded(context.getBean(NeedsOne.class).dataSource()));
    assertThat(output.toString().lines())
        .noneMatch(line -> line.contains("not eligible") && line.contains("zenqueries"));
  }

  static class Replacing implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
      return bean instanceof DataSource ? new DelegatingDataSource(h2()) : bean;
    }
  }

  @Test
  void oneThatAnotherPostProcessorReplacesIsNamed() {
    runner().withBean(Replacing.class).run(context -> {});
    logged.assertOneWarning("does NOT guard DataSource \"dataSource\"", "replaced");
  }

  @Test
  void aLazyOneIsCheckedWhenItIsMade() {
    runner()
        .withBean(Replacing.class)
        .withInitializer(
            context ->
                context.addBeanFactoryPostProcessor(
                    new LazyInitializationBeanFactoryPostProcessor()))
        .run(
            context -> {
              assertThat(context.getBeanFactory().containsSingleton("dataSource")).isFalse();
              assertThat(logged.warnings).isEmpty();
              context.getBean(DataSource.class);
              logged.assertOneWarning("does NOT guard DataSource \"dataSource\"");
            });
  }

  @Test
  void aTransactionManagerThatHasThePoolItselfIsNamed() {
    HikariDataSource pool = pool();
    runner()
        .withBean(DataSource.class, () -> pool)
        .withBean(
            "transactions",
            PlatformTransactionManager.class,
            () -> new DataSourceTransactionManager(pool))
        .run(context -> {});
    logged.assertOneWarning("does NOT guard the SQL of bean \"transactions\"");
  }

  @Test
  void anExcludedOneIsLeftAlone() {
    HikariDataSource reports = pool();
    runner()
        .withBean("orders", DataSource.class, Fixtures::pool)
        .withBean("reports", DataSource.class, () -> reports)
        .withBean(JdbcTemplate.class, () -> new JdbcTemplate(reports))
        .withPropertyValues("zen.datasources.exclude=reports")
        .run(
            context -> {
              assertThat(context.getBean("reports")).isSameAs(reports);
              assertGuarded(context.getBean("orders", DataSource.class));
            });
    assertThat(logged.infos).singleElement().asString().doesNotContain("reports");
    assertThat(logged.warnings).isEmpty();
  }

  @Test
  void excludingAllOfThemIsNotSilent() {
    runner().withPropertyValues("zen.datasources.exclude=dataSource").run(context -> {});
    logged.assertOneWarning("does NOT guard any DataSource", "zen.datasources.exclude");
  }

  @Test
  void aMisspeltExclusionIsNamed() {
    runner()
        .withPropertyValues("zen.datasources.exclude=dataSorce")
        .run(context -> assertGuarded(context.getBean(DataSource.class)));
    logged.assertOneWarning("zen.datasources.exclude", "dataSorce");
  }
}
