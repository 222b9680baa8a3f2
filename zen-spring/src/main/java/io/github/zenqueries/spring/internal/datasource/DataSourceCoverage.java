package io.github.zenqueries.spring.internal.datasource;

import static io.github.zenqueries.spring.internal.datasource.DataSourceBeans.EXCLUDE;

import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.spring.internal.coverage.Coverage;
import io.github.zenqueries.spring.internal.coverage.CoverageCheck;
import io.github.zenqueries.spring.internal.coverage.CoverageReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedObject;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.MergedBeanDefinitionPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.ClassUtils;

/**
 * Tells {@link CoverageReport} of SQL that would pass no guard: DataSource beans that ended up
 * unguarded, and beans such as a {@code JdbcTemplate} that hold an unguarded pool. A lazy bean is
 * checked when it is made. This is a {@link MergedBeanDefinitionPostProcessor} only because Spring
 * runs those last, so that it sees each bean as the application gets it.
 */
public final class DataSourceCoverage
    implements CoverageCheck, MergedBeanDefinitionPostProcessor, SmartInitializingSingleton {
  private static final Set<String> SQL_RUNNERS =
      Set.of(
          "org.springframework.jdbc.support.JdbcAccessor",
          "org.springframework.jdbc.datasource.DataSourceTransactionManager",
          "org.mybatis.spring.SqlSessionFactoryBean");
  private static final boolean HIBERNATE =
      ClassUtils.isPresent(
          "org.hibernate.engine.spi.SessionFactoryImplementor",
          DataSourceCoverage.class.getClassLoader());

  private final ConfigurableListableBeanFactory beans;
  private final DataSourceGuard guard;
  private final DataSourceBeans dataSources;
  private final Set<Coverage> gaps = ConcurrentHashMap.newKeySet();
  private volatile boolean started;

  public DataSourceCoverage(ConfigurableListableBeanFactory beans, DataSourceGuard guard) {
    this.beans = beans;
    this.guard = guard;
    this.dataSources = guard.dataSources();
  }

  @Override
  public List<Coverage> check() {
    List<Coverage> all = new ArrayList<>();
    for (String name : dataSources.names()) {
      Object bean = dataSources.made(name);
      if (!dataSources.isExcluded(name) && !(bean != null && dataSources.isExcludedObject(bean))) {
        all.add(coverageOf(name, bean));
      }
    }
    if (all.isEmpty()) {
      all.add(
          Coverage.unguarded(
              "any DataSource",
              dataSources.names().isEmpty()
                  ? "There is no such bean, so it guards nothing. Declare one, or wrap yours with ZenDataSource.wrap(dataSource, policy) and the ZenPolicy bean."
                  : "Each one is listed in " + EXCLUDE + "."));
    }
    gaps.stream().filter(gap -> !all.contains(gap)).forEach(all::add);
    return all;
  }

  @Override
  public List<Coverage> checkChild(ConfigurableListableBeanFactory child) {
    DataSourceBeans below = new DataSourceBeans(child, List.of());
    List<Coverage> all = new ArrayList<>();
    for (String name : below.names()) {
      Object bean = child.containsLocalBean(name) ? below.made(name) : null;
      if (bean != null && !dataSources.isExcluded(name) && !below.leadsToGuard(bean)) {
        all.add(Coverage.unguarded("DataSource \"" + name + "\"", IN_CHILD));
      }
    }
    return all;
  }

  private Coverage coverageOf(String name, @Nullable Object bean) {
    String problem = guard.problem(name);
    if (problem == null && bean != null && !(bean instanceof ScopedObject)) {
      problem = dataSources.leadsToGuard(bean) ? null : whyUnguarded(name);
    }
    return new Coverage("DataSource \"" + name + "\"", problem);
  }

  private String whyUnguarded(String name) {
    return (guard.hasSeen(name)
            ? "Another post-processor replaced it, or it is another name for an unguarded one."
            : "It was made before zen-queries could guard it, by a post-processor or a parent context.")
        + " Wrap it with ZenDataSource.wrap(dataSource, policy), or list it in "
        + EXCLUDE
        + ".";
  }

  @Override
  public void afterSingletonsInstantiated() {
    for (String name : dataSources.unknownExclusions()) {
      Log.warn(EXCLUDE + " lists \"" + name + "\", but no bean has that name.");
    }
    for (String name : beans.getSingletonNames()) {
      Object singleton = beans.getSingleton(name);
      if (singleton != null) {
        lookAtUser(name, singleton);
      }
    }
    started = true;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String beanName) {
    if (started) {
      String name = DataSourceBeans.visibleName(beanName);
      if (!DataSourceBeans.isDataSource(bean)) {
        lookAtUser(name, bean);
      } else if (!dataSources.isExcluded(name) && !dataSources.isExcludedObject(bean)) {
        report(coverageOf(name, bean));
      }
    }
    return bean;
  }

  /**
   * Reports the bean if it is a persistence unit or one of {@link #SQL_RUNNERS}, and holds an
   * unguarded pool.
   */
  private void lookAtUser(String name, Object bean) {
    try {
      if (HIBERNATE) {
        PersistenceUnit.lookAt(bean, name, dataSources, this::report);
      }
      if (runsSql(bean) && new Delegates(bean).all().stream().anyMatch(dataSources::isOverlooked)) {
        report(
            Coverage.unguarded(
                "the SQL of bean \"" + name + "\"",
                "Its DataSource is not the guarded bean. Inject the bean, or wrap that DataSource with ZenDataSource.wrap(dataSource, policy)."));
      }
    } catch (RuntimeException | LinkageError e) {
      Log.warn("zen-queries could not tell whether the SQL of bean \"" + name + "\" is guarded", e);
    }
  }

  private static boolean runsSql(Object bean) {
    return Stream.<Class<?>>iterate(bean.getClass(), Objects::nonNull, Class::getSuperclass)
        .anyMatch(type -> SQL_RUNNERS.contains(type.getName()));
  }

  private void report(Coverage coverage) {
    if (!coverage.isGuarded() && gaps.add(coverage) && started) {
      beans.getBeanProvider(CoverageReport.class).ifAvailable(report -> report.warnOnce(coverage));
    }
  }

  @Override
  public void postProcessMergedBeanDefinition(
      RootBeanDefinition definition, Class<?> type, String name) {}
}
