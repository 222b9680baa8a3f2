package io.github.zenqueries.spring.internal.datasource;

import java.util.stream.Stream;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.util.ClassUtils;

/**
 * Apache ShardingSphere recognises a pool by the exact name of its class, and fails on any proxy.
 * So {@link DataSourceGuard} leaves its pools alone, and their SQL is guarded at the {@code
 * ShardingSphereDataSource} that uses them.
 */
final class ShardingSphere {
  private static final String DATA_SOURCE =
      "org.apache.shardingsphere.driver.jdbc.core.datasource.ShardingSphereDataSource";

  private ShardingSphere() {}

  /**
   * True if {@code pool} has a database URL, and another DataSource bean, not yet made, is declared
   * by a type that a {@code ShardingSphereDataSource} would fit.
   */
  static boolean mayTake(
      Object pool,
      String name,
      DataSourceBeans dataSources,
      ConfigurableListableBeanFactory beans) {
    if (!ClassUtils.isPresent(DATA_SOURCE, beans.getBeanClassLoader()) || !hasDatabaseUrl(pool)) {
      return false;
    }
    Class<?> sharding = ClassUtils.resolveClassName(DATA_SOURCE, beans.getBeanClassLoader());
    return dataSources.names().stream()
        .filter(other -> !other.equals(name) && dataSources.made(other) == null)
        .map(other -> beans.getType(other, false))
        .anyMatch(declared -> declared != null && declared.isAssignableFrom(sharding));
  }

  /**
   * False for a {@code jdbc:shardingsphere:} URL: such a pool gets its connections from
   * ShardingSphere, so a proxy of it does no harm.
   */
  private static boolean hasDatabaseUrl(Object pool) {
    BeanWrapper properties = new BeanWrapperImpl(pool);
    return Stream.of("jdbcUrl", "url")
        .filter(properties::isReadableProperty)
        .map(properties::getPropertyValue)
        .anyMatch(url -> url != null && !url.toString().startsWith("jdbc:shardingsphere:"));
  }
}
