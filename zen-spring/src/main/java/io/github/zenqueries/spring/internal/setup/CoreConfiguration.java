package io.github.zenqueries.spring.internal.setup;

import static io.github.zenqueries.spring.internal.properties.ZenProperty.ENABLED;
import static io.github.zenqueries.spring.internal.properties.ZenProperty.EXCLUDED_DATASOURCES;

import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.spring.ZenMethodGuard;
import io.github.zenqueries.spring.internal.coverage.CoverageReport;
import io.github.zenqueries.spring.internal.coverage.OtherFrameworks;
import io.github.zenqueries.spring.internal.datasource.DataSourceCoverage;
import io.github.zenqueries.spring.internal.datasource.DataSourceGuard;
import io.github.zenqueries.spring.internal.method.MethodCoverage;
import io.github.zenqueries.spring.internal.properties.ConfiguredPolicy;
import io.github.zenqueries.spring.internal.properties.PropertyReader;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;

/**
 * The policy, the guards on DataSources and annotated methods, and the start-up report. That report
 * names what is guarded in the order of these methods.
 */
@Configuration(proxyBeanMethods = false)
@When(on = ENABLED)
final class CoreConfiguration {
  private CoreConfiguration() {}

  @Bean
  static DataSourceGuard zenDataSourceGuard(
      ConfigurableListableBeanFactory beans, Environment environment) {
    return new DataSourceGuard(beans, PropertyReader.of(environment).list(EXCLUDED_DATASOURCES));
  }

  @Bean
  static DataSourceCoverage zenDataSourceCoverage(ConfigurableListableBeanFactory beans) {
    return new DataSourceCoverage(
        beans, beans.getBean("zenDataSourceGuard", DataSourceGuard.class));
  }

  @Bean
  @When(noBean = ZenPolicy.class)
  @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
  static ZenPolicy zenPolicy(Environment environment, ResourceLoader resources) {
    return new ConfiguredPolicy(PropertyReader.of(environment)).build(resources);
  }

  @Bean
  static CoverageReport zenCoverageReport(ApplicationContext context) {
    return new CoverageReport(context);
  }

  @Bean
  static OtherFrameworks zenOtherFrameworks(
      ConfigurableListableBeanFactory beans, Environment environment) {
    return new OtherFrameworks(beans, PropertyReader.of(environment));
  }

  @Bean
  static ListenerBeans zenListeners(ZenPolicy policy, ApplicationContext context) {
    return new ListenerBeans(policy, context);
  }

  @Bean
  @When(noLocalBean = ZenMethodGuard.class)
  static ZenMethodGuard zenMethodGuard(Environment environment) {
    ZenMethodGuard guard = new ZenMethodGuard();
    guard.setProxyTargetClass(
        environment.getProperty("spring.aop.proxy-target-class", Boolean.class, true));
    return guard;
  }

  @Bean
  static MethodCoverage zenMethodCoverage(ConfigurableListableBeanFactory beans) {
    return new MethodCoverage(beans);
  }
}
