package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.datasource.Fixtures;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import io.github.zenqueries.spring.ZenAutoConfiguration;
import io.github.zenqueries.spring.ZenViewResolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.servlet.View;

class PropertiesTest {
  private final ApplicationContextRunner runner =
      new ApplicationContextRunner()
          .withConfiguration(AutoConfigurations.of(ZenAutoConfiguration.class));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zen.enabled=ture",
        "zen.mode=warn",
        "zen.views.enabled=2",
        "zen.json.enabled=x",
        "zen.error-page.enabled=x",
        "zen.allow=com example",
        "zen.log-paths=old",
        "zen.throw-paths=/a**",
        "zen.batch.enabled=x",
        "zen.batch.size=0",
        "zen.batch.size=many",
        "zen.batch.paths=old",
        "zen.report.location=classpath:report.html",
        "zen.report.location=src",
        "zen.baseline.record=true",
        "zen.baseline.location=classpath:none.txt"
      })
  void aBadValueStopsStartUpAndIsNamed(String setting) {
    runner
        .withPropertyValues(setting)
        .run(
            context ->
                assertThat(context)
                    .getFailure()
                    .hasStackTraceContaining(setting.substring(0, setting.indexOf('='))));
  }

  @Test
  void aBadBaselineIsNamedWithItsLine(@TempDir Path directory) throws IOException {
    Path file =
        Files.writeString(directory.resolve("b.txt"), "zen-queries baseline 1\n<<<<<<< HEAD\n");
    runner
        .withPropertyValues("zen.baseline.location=" + file)
        .run(
            context ->
                assertThat(context)
                    .getFailure()
                    .hasStackTraceContaining("b.txt:2: merge-conflict"));
    runner
        .withPropertyValues(
            "zen.baseline.location=classpath:import.sql", "zen.baseline.record=true")
        .run(
            context ->
                assertThat(context).getFailure().hasStackTraceContaining("Recording needs a file"));
  }

  @Test
  void metricTagsStayBounded() {
    runner.run(
        context -> {
          var registry = new io.micrometer.core.instrument.simple.SimpleMeterRegistry();
          context.getBean(io.micrometer.core.instrument.binder.MeterBinder.class).bindTo(registry);
          JdbcTemplate jdbc =
              new JdbcTemplate(ZenDataSource.wrap(Fixtures.h2(), context.getBean(ZenPolicy.class)));
          for (int i = 0; i < 150; i++) {
            View view =
                new ZenViewResolver(
                        (name, locale) -> (model, request, response) -> jdbc.execute("select 1"))
                    .resolveViewName("page" + i, Locale.ROOT);
            assertThatThrownBy(
                    () ->
                        view.render(
                            Map.of(), new MockHttpServletRequest(), new MockHttpServletResponse()))
                .hasCauseInstanceOf(QueriesDisabledException.class);
          }
          assertThat(registry.getMeters()).hasSize(101 * 3);
          assertThat(
                  registry
                      .get("zen.violations")
                      .tags("place", "other", "outcome", "refused")
                      .counter()
                      .count())
              .isEqualTo(50);
        });
  }
}
