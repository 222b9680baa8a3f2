package io.github.zenqueries.spring.internal.datasource;

import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.jdbc.ConnectionGuard;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedObject;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;
import org.springframework.core.PriorityOrdered;
import org.springframework.util.ClassUtils;

/**
 * Guards every DataSource bean before other post-processors see it, in the way that changes the
 * bean least: by a subclass, in place, by its interfaces, or not at all.
 */
final class DataSourceGuard implements SmartInstantiationAwareBeanPostProcessor, PriorityOrdered {
  private final ConfigurableListableBeanFactory beans;
  private final DataSourceBeans dataSources;

  /** Weak, for beans of a shorter scope: a proxy keeps its own entry alive. */
  private final Set<DataSourceProxy> proxies = Collections.newSetFromMap(new WeakHashMap<>());

  private final Set<String> seen = ConcurrentHashMap.newKeySet();
  private final Set<String> seenEarly = ConcurrentHashMap.newKeySet();
  private final Map<String, String> problems = new ConcurrentHashMap<>();

  DataSourceGuard(ConfigurableListableBeanFactory beans, DataSourceBeans dataSources) {
    this.beans = beans;
    this.dataSources = dataSources;
  }

  @Override
  public int getOrder() {
    return LOWEST_PRECEDENCE;
  }

  /** Spring asks this when it processes the application ahead of time. */
  @Override
  public Class<?> determineBeanType(Class<?> type, String name) {
    boolean subclassed =
        DataSource.class.isAssignableFrom(type)
            && !Modifier.isAbstract(type.getModifiers())
            && Subclasses.fitDataSource(type);
    return subclassed ? DataSourceProxy.subclassOf(type, beans.getBeanClassLoader()) : type;
  }

  @Override
  public Object getEarlyBeanReference(Object bean, String name) {
    if (DataSourceBeans.isDataSource(bean)) {
      seenEarly.add(name);
    }
    return process(bean, name);
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    return seenEarly.remove(name) ? bean : process(bean, name);
  }

  DataSourceBeans dataSources() {
    return dataSources;
  }

  boolean hasSeen(String name) {
    return seen.contains(name);
  }

  /** Why the bean was left unguarded, and what to change; null if it was not. */
  @Nullable String problem(String name) {
    return problems.get(name);
  }

  private Object process(Object bean, String beanName) {
    if (!DataSourceBeans.isDataSource(bean) || bean instanceof ScopedObject) {
      return bean;
    }
    String name = DataSourceBeans.visibleName(beanName);
    seen.add(name);
    return dataSources.isExcluded(name) ? bean : guard(bean, name, false);
  }

  /** Beans that are one object stay one: only the first name decides. */
  private Object guard(Object dataSource, String name, boolean delegate) {
    if (dataSource instanceof GuardedDataSource || dataSources.nameOf(dataSource) != null) {
      return dataSource;
    }
    Object proxy = existingProxy(dataSource);
    if (proxy != null) {
      return proxy;
    }
    Class<?> type = dataSource.getClass();
    boolean subclass = Subclasses.fitDataSource(type);
    if ((!subclass || Subclasses.hasOpenFields(type)) && guardInPlace(dataSource, name)) {
      return dataSource;
    }
    proxy = subclass ? newProxy(dataSource, name, true) : null;
    if (proxy != null) {
      return proxy;
    }
    if (!delegate && new BeanUses(dataSource, beans).needItsClass()) {
      problems.put(
          name,
          "It is needed as a "
              + ClassUtils.getShortName(type)
              + ", which no proxy can extend. Refer to it as a DataSource, or list it in zen.datasources.exclude.");
      return dataSource;
    }
    return Objects.requireNonNullElse(newProxy(dataSource, name, false), dataSource);
  }

  private boolean guardInPlace(Object dataSource, String name) {
    // A ZenDataSource may have another policy than the application's, and the outer one applies.
    if (dataSource instanceof ZenDataSource || AopUtils.isAopProxy(dataSource)) {
      return false;
    }
    try {
      UnaryOperator<Object> guarding = delegate -> guard(delegate, name, true);
      if (C3p0Pool.source(dataSource) != null) {
        return C3p0Pool.replaceSource(dataSource, guarding);
      }
      Delegates delegates = new Delegates(dataSource);
      if (!delegates.areTheOnlySource()) {
        return false;
      }
      delegates.replaceAll(guarding);
      if (delegates.isRouter() && new BeanUses(dataSource, beans).reinitialiseIt()) {
        problems.put(
            name,
            "No proxy can extend this router, so its targets are guarded instead, but only until the application resolves its targets anew. Make its class and methods not final, and its fields private.");
      }
      return true;
    } catch (IllegalAccessException | RuntimeException | LinkageError e) {
      Log.debug("Could not guard the DataSource \"" + name + "\" in place", e);
      return false;
    }
  }

  private @Nullable Object existingProxy(Object dataSource) {
    synchronized (proxies) {
      return proxies.stream()
          .filter(proxy -> proxy.target() == dataSource)
          .map(DataSourceProxy::proxy)
          .findFirst()
          .orElse(null);
    }
  }

  /** Null where the class cannot be generated, as in a native image that lacks it. */
  private @Nullable Object newProxy(Object dataSource, String name, boolean subclass) {
    ConnectionGuard guard = new ConnectionGuard(PolicyBean.forDataSource(name, beans), name);
    try {
      DataSourceProxy proxy =
          new DataSourceProxy(dataSource, guard, subclass, beans.getBeanClassLoader());
      synchronized (proxies) {
        proxies.add(proxy);
      }
      return proxy.proxy();
    } catch (RuntimeException | LinkageError e) {
      Log.debug("Could not make a proxy of the DataSource \"" + name + "\"", e);
      if (!subclass) {
        problems.put(name, "No proxy could be made of it. Wrap it with ZenDataSource.wrap.");
      }
      return null;
    }
  }
}
