package io.github.zenqueries.spring.internal.boot;

import io.github.zenqueries.QueryListener;
import io.github.zenqueries.ViolationListener;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.spring.ZenMethodGuard;
import io.github.zenqueries.spring.internal.coverage.CoverageReport;
import io.github.zenqueries.spring.internal.datasource.DataSourceConfiguration;
import io.github.zenqueries.spring.internal.properties.ZenProperties;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;

/** The policy, and the guards that need no web. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnSwitch(ZenProperties.ENABLED)
@Import(DataSourceConfiguration.class)
public final class GuardConfiguration {
  private GuardConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
  static ZenPolicy zenPolicy(Environment environment, ResourceLoader resources) {
    return new ZenProperties(environment).policy(resources);
  }

  @Bean
  static CoverageReport zenCoverageReport(ApplicationContext context) {
    return new CoverageReport(context);
  }

  /** Listeners join late, because they may themselves need a DataSource. */
  @Bean
  static SmartInitializingSingleton zenListeners(
      ZenPolicy policy,
      ObjectProvider<ViolationListener> violations,
      ObjectProvider<QueryListener> queries) {
    return () -> {
      violations.orderedStream().forEach(policy::addViolationListener);
      queries.orderedStream().forEach(policy::addQueryListener);
    };
  }

  @Bean
  @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
  static ZenMethodGuard zenMethodGuard(Environment environment) {
    ZenMethodGuard guard = new ZenMethodGuard();
    guard.setProxyTargetClass(
        environment.getProperty("spring.aop.proxy-target-class", Boolean.class, true));
    return guard;
  }
}
