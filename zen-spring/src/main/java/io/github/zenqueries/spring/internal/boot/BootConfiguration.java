package io.github.zenqueries.spring.internal.boot;

import static io.github.zenqueries.spring.internal.properties.ZenProperty.ENABLED;

import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.spring.internal.body.Jackson3Paths;
import io.github.zenqueries.spring.internal.body.JacksonPaths;
import io.github.zenqueries.spring.internal.coverage.CoverageReport;
import io.github.zenqueries.spring.internal.monitoring.ViolationCounter;
import io.github.zenqueries.spring.internal.monitoring.ZenEndpoint;
import io.github.zenqueries.spring.internal.setup.When;
import io.micrometer.core.instrument.binder.MeterBinder;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * The beans that only Spring Boot would pick up; {@code ZenAutoConfiguration} imports them. Each
 * has a class of its own, which Spring inspects only if the library that it needs is present.
 */
@Configuration(proxyBeanMethods = false)
@When(on = ENABLED)
public final class BootConfiguration {
  private BootConfiguration() {}

  @Configuration(proxyBeanMethods = false)
  @When(
      mvc = true,
      classPresent = "org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer")
  static class Jackson3 {
    /** Gives violations their JSON path. Through the mapper's builder, that needs no reflection. */
    @Bean
    JsonMapperBuilderCustomizer zenJsonPaths() {
      return builder -> {
        try {
          Jackson3Paths.follow(builder);
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
          Log.warnOnce(JacksonPaths.NO_PATH, e);
        }
      };
    }
  }

  @Configuration(proxyBeanMethods = false)
  @When(classPresent = "io.micrometer.core.instrument.binder.MeterBinder")
  static class Metrics {
    @Bean
    MeterBinder zenMetrics(ZenPolicy policy) {
      return registry -> policy.addViolationListener(new ViolationCounter(registry));
    }
  }

  @Configuration(proxyBeanMethods = false)
  @When(
      classPresent =
          "org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint")
  static class Actuator {
    @Bean
    @ConditionalOnAvailableEndpoint
    ZenEndpoint zenEndpoint(ZenPolicy policy, CoverageReport zenCoverageReport) {
      return new ZenEndpoint(policy, zenCoverageReport);
    }
  }
}
