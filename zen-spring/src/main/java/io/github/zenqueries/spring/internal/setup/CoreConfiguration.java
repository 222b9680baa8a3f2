package io.github.zenqueries.spring.internal.setup;

import io.github.zenqueries.QueryListener;
import io.github.zenqueries.ViolationListener;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.spring.ZenMethodGuard;
import io.github.zenqueries.spring.internal.context.Closing;
import io.github.zenqueries.spring.internal.coverage.CoverageReport;
import io.github.zenqueries.spring.internal.coverage.OtherFrameworks;
import io.github.zenqueries.spring.internal.datasource.DataSourceConfiguration;
import io.github.zenqueries.spring.internal.method.MethodCoverage;
import io.github.zenqueries.spring.internal.properties.ZenProperties;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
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
final class CoreConfiguration {
  private static final String LISTENERS = "zenListeners";

  private CoreConfiguration() {}

  @Bean
  @UnlessDeclared(ZenPolicy.class)
  @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
  static ZenPolicy zenPolicy(Environment environment, ResourceLoader resources) {
    return new ZenProperties(environment).policy(resources);
  }

  @Bean
  static CoverageReport zenCoverageReport(ApplicationContext context) {
    return new CoverageReport(context);
  }

  @Bean
  static OtherFrameworks zenOtherFrameworks(
      ConfigurableListableBeanFactory beans, Environment environment) {
    return new OtherFrameworks(beans, new ZenProperties(environment));
  }

  /** Listeners join late, because they may themselves need a DataSource. */
  @Bean(LISTENERS)
  static SmartInitializingSingleton zenListeners(ZenPolicy policy, ApplicationContext context) {
    return () -> {
      List<ViolationListener> violations = newListeners(context, ViolationListener.class).toList();
      List<QueryListener> queries = newListeners(context, QueryListener.class).toList();
      violations.forEach(policy::addViolationListener);
      queries.forEach(policy::addQueryListener);
      if (context.getBeanNamesForType(ZenPolicy.class).length == 0) {
        // The policy is a parent context's, and outlives these beans.
        Closing.of(
            context,
            () -> {
              violations.forEach(policy::removeViolationListener);
              queries.forEach(policy::removeQueryListener);
            });
      }
    };
  }

  /** Leaves out those that a parent context has given to the policy that both share. */
  private static <T> Stream<T> newListeners(ApplicationContext context, Class<T> type) {
    ApplicationContext parent = context.getParent();
    List<T> added =
        parent != null
                && parent.containsBean(LISTENERS)
                && context.getBeanNamesForType(ZenPolicy.class).length == 0
            ? parent.getBeanProvider(type).stream().toList()
            : List.of();
    return context.getBeanProvider(type).orderedStream().filter(one -> !added.contains(one));
  }

  @Bean
  @UnlessDeclared(value = ZenMethodGuard.class, inAncestors = false)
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
