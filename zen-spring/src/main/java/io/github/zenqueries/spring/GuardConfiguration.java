package io.github.zenqueries.spring;

import io.github.zenqueries.QueryListener;
import io.github.zenqueries.ViolationListener;
import io.github.zenqueries.ZenPolicy;
import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.jdbc.metadata.CompositeDataSourcePoolMetadataProvider;
import org.springframework.boot.jdbc.metadata.DataSourcePoolMetadataProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;

/** The policy, and the guards that need no web. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnSwitch(ZenProperties.ENABLED)
final class GuardConfiguration {
  private GuardConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
  static ZenPolicy zenPolicy(Environment environment, ResourceLoader resources) {
    return new ZenProperties(environment).policy(resources);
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
  static DataSourceGuard zenDataSourceGuard(ConfigurableListableBeanFactory beans) {
    return new DataSourceGuard(beans);
  }

  @Bean
  @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
  static ZenMethodGuard zenMethodGuard(Environment environment) {
    ZenMethodGuard guard = new ZenMethodGuard();
    guard.setProxyTargetClass(
        environment.getProperty("spring.aop.proxy-target-class", Boolean.class, true));
    return guard;
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnSwitch(ZenProperties.ENABLED)
  @ConditionalOnClass(DataSourcePoolMetadataProvider.class)
  static class PoolMetadata {
    /**
     * Boot reads a private field of the pool, which a proxy does not have. This provider comes
     * first and shows the others the pool itself.
     */
    @Bean
    @Order(Ordered.HIGHEST_PRECEDENCE)
    DataSourcePoolMetadataProvider zenPoolMetadataProvider(
        ObjectProvider<DataSourcePoolMetadataProvider> providers) {
      return dataSource ->
          DataSourceProxy.targetOf(dataSource) instanceof DataSource pool
              ? new CompositeDataSourcePoolMetadataProvider(providers.orderedStream().toList())
                  .getDataSourcePoolMetadata(pool)
              : null;
    }
  }
}
