package io.github.zenqueries.spring.internal.datasource;

import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.jdbc.ConnectionGuard;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import javax.sql.XADataSource;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;
import org.springframework.core.PriorityOrdered;

/**
 * Guards every DataSource bean, before other post-processors see it, and names at start-up those
 * that it could not.
 */
final class DataSourceGuard
    implements SmartInstantiationAwareBeanPostProcessor,
        PriorityOrdered,
        SmartInitializingSingleton {
  private final ConfigurableListableBeanFactory beans;
  private final Set<String> guarded = ConcurrentHashMap.newKeySet();
  private final Set<String> guardedEarly = ConcurrentHashMap.newKeySet();
  private final Set<String> neededByClass = ConcurrentHashMap.newKeySet();

  DataSourceGuard(ConfigurableListableBeanFactory beans) {
    this.beans = beans;
  }

  @Override
  public int getOrder() {
    return LOWEST_PRECEDENCE;
  }

  @Override
  public Object getEarlyBeanReference(Object bean, String name) {
    if (isDataSource(bean)) {
      guardedEarly.add(name);
    }
    return guard(bean, name);
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    return guardedEarly.remove(name) ? bean : guard(bean, name);
  }

  private static boolean isDataSource(Object bean) {
    return bean instanceof DataSource || bean instanceof XADataSource;
  }

  private Object guard(Object bean, String name) {
    if (!isDataSource(bean)) {
      return bean;
    }
    boolean subclass = DataSourceProxy.canSubclass(bean.getClass());
    if (!subclass && InjectionPoints.needClassOf(bean, beans)) {
      neededByClass.add(name);
      return bean;
    }
    guarded.add(name);
    return DataSourceProxy.of(
        bean, new ConnectionGuard(beans.getBean(ZenPolicy.class), name), subclass);
  }

  @Override
  public void afterSingletonsInstantiated() {
    String[] names =
        BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, DataSource.class, true, false);
    if (names.length == 0 && guarded.isEmpty()) {
      Log.warn(
          "zen-queries found no DataSource bean, so it guards nothing. Declare one, or wrap yours with ZenDataSource.wrap(dataSource, policy) and the ZenPolicy bean.");
    }
    for (String name : names) {
      boolean yetToBeMade = beans.containsLocalBean(name) && !beans.containsSingleton(name);
      if (yetToBeMade || guarded.contains(name)) {
        continue;
      }
      Object bean = beans.getBean(name);
      if (!guarded.contains(name)
          && !(bean instanceof ZenDataSource)
          && DataSourceProxy.targetOf(bean) == null) {
        Log.warn(
            "The DataSource \""
                + name
                + "\" is NOT guarded: "
                + (neededByClass.contains(name)
                    ? "other beans need it as its own class, which a guard cannot stand in for. Refer to it as a DataSource."
                    : "it was made before zen-queries could wrap it, by a post-processor or a parent context. Wrap it with ZenDataSource.wrap(dataSource, policy)."));
      }
    }
  }
}
