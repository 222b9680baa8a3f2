package io.github.zenqueries.spring.internal.datasource;

import io.github.zenqueries.ZenPolicy;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.BeanFactory;

/**
 * Gets the {@link ZenPolicy} bean for {@link DataSourceGuard}. If that bean itself needs the
 * DataSource being guarded, the exception says how to break the cycle.
 */
final class PolicyBean {
  private PolicyBean() {}

  static ZenPolicy forDataSource(String name, BeanFactory beans) {
    try {
      return beans.getBean(ZenPolicy.class);
    } catch (BeansException e) {
      if (!e.contains(BeanCurrentlyInCreationException.class)) {
        throw e;
      }
      IllegalStateException cycle =
          new IllegalStateException(
              "The ZenPolicy bean must be made before the DataSource \""
                  + name
                  + "\", but it or its configuration class needs that DataSource. Make its @Bean method static, and mark with @Lazy any parameter that needs a DataSource.");
      // As a cause, it would make Spring Boot print a diagram of the cycle in place of this advice.
      cycle.addSuppressed(e);
      throw cycle;
    }
  }
}
