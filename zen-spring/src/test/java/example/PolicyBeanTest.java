package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.EnableZenQueriesTest.Enabled;
import example.PlainShop.Data;
import example.PlainShop.Pages;
import example.PlainShop.Web;
import io.github.zenqueries.Mode;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.spring.ZenAutoConfiguration;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jdbc.autoconfigure.JdbcTemplateAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.jdbc.core.JdbcTemplate;

/** A {@link ZenPolicy} that the application declares itself. */
class PolicyBeanTest {
  private final ApplicationContextRunner runner =
      new ApplicationContextRunner()
          .withConfiguration(
              AutoConfigurations.of(
                  ZenAutoConfiguration.class, JdbcTemplateAutoConfiguration.class));

  static class InjectsAField {
    @Autowired JdbcTemplate jdbc;

    @Bean
    ZenPolicy own() {
      return ZenPolicy.builder().build();
    }
  }

  record InjectsAnArgument(JdbcTemplate jdbc) {
    @Bean
    ZenPolicy own() {
      return ZenPolicy.builder().build();
    }
  }

  static class NeedsTheDataSource {
    @Bean
    static ZenPolicy own(DataSource dataSource) {
      return ZenPolicy.builder().build();
    }
  }

  record DataSourceFirst(DataSource dataSource) {}

  record PolicyFirst(ZenPolicy policy) {}

  /** Boot would print only a diagram if the cause were Spring's own exception for a cycle. */
  @ParameterizedTest
  @ValueSource(classes = {InjectsAField.class, InjectsAnArgument.class, NeedsTheDataSource.class})
  void aCycleSaysHowToBreakItWhicheverBeanComesFirst(Class<?> own) {
    for (Class<?> first : List.of(own, DataSourceFirst.class, PolicyFirst.class)) {
      runner
          .withUserConfiguration(first, own, Data.class)
          .run(
              context ->
                  assertThat(NestedExceptionUtils.getRootCause(context.getStartupFailure()))
                      .isNotInstanceOf(BeanCurrentlyInCreationException.class)
                      .hasMessageContainingAll("ZenPolicy", "\"dataSource\"", "static"));
    }
  }

  @Test
  void circularReferencesResolveItOnlyIfTheConfigurationComesFirst() {
    ApplicationContextRunner lenient = runner.withAllowCircularReferences(true);
    lenient
        .withUserConfiguration(InjectsAField.class, Data.class)
        .run(
            context ->
                assertThatThrownBy(
                        () ->
                            Zen.runWithQueriesDisabled(
                                () -> context.getBean(JdbcTemplate.class).execute("select 1")))
                    .isInstanceOf(QueriesDisabledException.class));
    lenient
        .withUserConfiguration(DataSourceFirst.class, InjectsAField.class, Data.class)
        .run(
            context -> assertThat(context).getFailure().rootCause().hasMessageContaining("static"));
  }

  record StaticMethod(JdbcTemplate jdbc) {
    @Bean
    static ZenPolicy own() {
      return ZenPolicy.builder().mode(Mode.LOG).build();
    }
  }

  @Test
  void aStaticMethodStartsWithThatPolicy() {
    runner
        .withUserConfiguration(StaticMethod.class, Data.class)
        .run(
            context -> {
              Zen.runWithQueriesDisabled(
                  () -> context.getBean(JdbcTemplate.class).execute("select 1"));
              assertThat(context.getBean("own", ZenPolicy.class).sites()).hasSize(1);
            });
  }

  static class Patterns {
    @Bean
    static ZenPolicy own() {
      return ZenPolicy.builder().mode("/old/**", Mode.LOG).build();
    }
  }

  @Test
  void itsPatternsApplyWithoutBoot() throws Exception {
    try (var mvc =
        new PlainMvc(Enabled.class, Data.class, Web.class, Pages.class, Patterns.class)) {
      assertThat(mvc.text("/old/method")).isEqualTo("7");
      assertThat(mvc.refused("/method").sql()).isEqualTo("select 7");
    }
  }
}
