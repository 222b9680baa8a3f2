package io.github.zenqueries.spring.internal.datasource;

import io.github.zenqueries.jdbc.ZenDataSource;
import io.github.zenqueries.spring.internal.properties.ZenProperty;
import java.sql.SQLException;
import java.sql.Wrapper;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.sql.DataSource;
import javax.sql.XADataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/**
 * Looks up the DataSource beans of a context and its ancestors, and tells whether they are guarded
 * or excluded, for {@link DataSourceGuard} and {@link DataSourceCoverage}. It creates no bean.
 */
final class DataSourceBeans {
  static final String EXCLUDE = ZenProperty.EXCLUDED_DATASOURCES.key();

  private final ConfigurableListableBeanFactory beans;
  private final List<String> excluded;

  DataSourceBeans(ConfigurableListableBeanFactory beans, List<String> excluded) {
    this.beans = beans;
    this.excluded = excluded;
  }

  static boolean isDataSource(Object bean) {
    return bean instanceof DataSource || bean instanceof XADataSource;
  }

  /** Gives {@code "pool"} for {@code "scopedTarget.pool"}, and any other name as it is. */
  static String visibleName(String beanName) {
    return ScopedProxyUtils.isScopedTarget(beanName)
        ? ScopedProxyUtils.getOriginalBeanName(beanName)
        : beanName;
  }

  List<String> names() {
    return Stream.of(DataSource.class, XADataSource.class)
        .flatMap(
            type ->
                Stream.of(
                    BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, type, true, false)))
        .map(DataSourceBeans::visibleName)
        .distinct()
        .toList();
  }

  /** The bean, or null if it is yet to be made or is no singleton. */
  @Nullable Object made(String name) {
    for (BeanFactory each = beans;
        each instanceof ConfigurableListableBeanFactory factory;
        each = factory.getParentBeanFactory()) {
      if (factory.containsLocalBean(name)) {
        return factory.containsSingleton(name)
                && !factory.isCurrentlyInCreation(name)
                && factory.isSingleton(name)
            ? factory.getBean(name)
            : null;
      }
    }
    return null;
  }

  /** The name of a finished bean that is this very object, or null. */
  @Nullable String nameOf(Object dataSource) {
    return names().stream().filter(name -> made(name) == dataSource).findFirst().orElse(null);
  }

  /** Whether it is guarded itself, or each DataSource that it delegates to is. */
  static boolean isGuarded(Object dataSource) {
    return endsIn(dataSource, end -> false, newIdentitySet());
  }

  /** Like {@link #isGuarded}, but a delegate that is an excluded bean counts as guarded. */
  boolean leadsToGuard(Object dataSource) {
    return endsIn(dataSource, this::isExcludedObject, newIdentitySet());
  }

  /**
   * True if the DataSource is, or delegates to, an unguarded pool that is not a bean, such as one
   * made with {@code new} for a {@code JdbcTemplate}. The check of the DataSource beans misses such
   * a pool.
   */
  boolean isOverlooked(Object dataSource) {
    return !endsIn(dataSource, end -> nameOf(end) != null, newIdentitySet());
  }

  /**
   * Whether each chain of delegates reaches a guard, or an object that {@code otherEnd} accepts.
   */
  private static boolean endsIn(
      Object dataSource, Predicate<Object> otherEnd, Set<Object> visited) {
    if (dataSource instanceof GuardedDataSource
        || dataSource instanceof ZenDataSource
        || !visited.add(dataSource)
        || otherEnd.test(dataSource)) {
      return true;
    }
    Object source = C3p0Pool.source(dataSource);
    List<Object> delegates = source != null ? List.of(source) : new Delegates(dataSource).all();
    return delegates.isEmpty()
        ? saysItWrapsAGuard(dataSource)
        : delegates.stream().allMatch(delegate -> endsIn(delegate, otherEnd, visited));
  }

  private static boolean saysItWrapsAGuard(Object dataSource) {
    try {
      return dataSource instanceof Wrapper wrapper
          && (wrapper.isWrapperFor(GuardedDataSource.class)
              || wrapper.isWrapperFor(ZenDataSource.class));
    } catch (SQLException | RuntimeException cannotTell) {
      return false;
    }
  }

  private static Set<Object> newIdentitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  boolean isExcluded(String name) {
    return excluded.contains(name)
        || Stream.of(beans.getAliases(name)).anyMatch(excluded::contains);
  }

  /**
   * Whether the object is a bean that {@code zen.datasources.exclude} lists, under any of its
   * names.
   */
  boolean isExcludedObject(Object dataSource) {
    return names().stream().anyMatch(name -> isExcluded(name) && made(name) == dataSource);
  }

  List<String> unknownExclusions() {
    return excluded.stream().filter(name -> !beans.containsBean(name)).toList();
  }
}
