package io.github.zenqueries.spring.internal.boot;

import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.spring.internal.coverage.CoverageReport;
import io.github.zenqueries.spring.internal.monitoring.ViolationCounter;
import io.github.zenqueries.spring.internal.monitoring.ZenEndpoint;
import io.github.zenqueries.spring.internal.properties.ZenProperties;
import io.github.zenqueries.spring.internal.setup.ConditionalOnSwitch;
import io.micrometer.core.instrument.binder.MeterBinder;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The counter and the Actuator endpoint. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnSwitch(ZenProperties.ENABLED)
public final class MonitoringConfiguration {
  private MonitoringConfiguration() {}

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(MeterBinder.class)
  static class Metrics {
    @Bean
    MeterBinder zenMetrics(ZenPolicy policy) {
      return registry -> policy.addViolationListener(new ViolationCounter(registry));
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
  static class Actuator {
    @Bean
    @ConditionalOnAvailableEndpoint
    ZenEndpoint zenEndpoint(ZenPolicy policy, CoverageReport zenCoverageReport) {
      return new ZenEndpoint(policy, zenCoverageReport);
    }
  }
}
