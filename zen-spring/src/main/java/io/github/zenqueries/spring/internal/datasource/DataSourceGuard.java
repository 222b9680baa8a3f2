package io.github.zenqueries.spring.internal.datasource;

import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.jdbc.ConnectionGuard;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedObject;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;
import org.springframework.core.PriorityOrdered;
import org.springframework.util.ClassUtils;

/**
 * The post-processor that guards DataSource beans. Spring calls it for each bean, ahead of ordinary
 * post-processors, and it takes the way that changes the bean least. A {@code HikariDataSource} is
 * replaced by a {@link DataSourceProxy} that extends it. A final class gets a proxy of its
 * superclass and interfaces, or stays itself and has the DataSources in its fields guarded. A bean
 * that any of this would break is left alone, and {@link DataSourceCoverage} reports why.
 */
public final class DataSourceGuard
    implements SmartInstantiationAwareBeanPostProcessor, PriorityOrdered {
  private static final String MAKE_EXTENDABLE =
      "Make its class and methods not final, and no @Scheduled or @EventListener method private.";

  private final ConfigurableListableBeanFactory beans;
  private final DataSourceBeans dataSources;

  /**
   * The proxies made so far, held weakly so that a prototype bean can be collected. An entry lasts
   * while its proxy is in use, because the proxy refers to its {@link DataSourceProxy}.
   */
  private final Set<DataSourceProxy> proxies = Collections.newSetFromMap(new WeakHashMap<>());

  private final Set<String> seen = ConcurrentHashMap.newKeySet();

  /** Beans in a dependency cycle, which were guarded before their initialisation ended. */
  private final Set<String> seenEarly = ConcurrentHashMap.newKeySet();

  private final Map<String, String> problems = new ConcurrentHashMap<>();

  /** Leaves alone the beans whose name or alias is in {@code excluded}. */
  public DataSourceGuard(ConfigurableListableBeanFactory beans, List<String> excluded) {
    this.beans = beans;
    this.dataSources = new DataSourceBeans(beans, excluded);
  }

  @Override
  public int getOrder() {
    return LOWEST_PRECEDENCE;
  }

  /** Tells Spring's ahead-of-time processing that the bean will be of the generated subclass. */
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

  /**
   * Returns what takes the DataSource's place. One pool under two bean names gets one proxy.
   *
   * @param delegate true for a DataSource in a bean's field, which no injection point asks for
   */
  private Object guard(Object dataSource, String name, boolean delegate) {
    if (dataSource instanceof GuardedDataSource || dataSources.nameOf(dataSource) != null) {
      return dataSource;
    }
    Object existing = existingProxy(dataSource);
    if (existing != null) {
      return existing;
    }
    Class<?> type = ClassUtils.getUserClass(dataSource);
    Class<?> base = Subclasses.baseFor(type);
    if ((base != type || Subclasses.hasOpenFields(type)) && guardInPlace(dataSource, base, name)) {
      return dataSource;
    }
    // A native image may lack the subclass, and still have the proxy of the interfaces.
    for (Class<?> extended : Stream.of(base, Object.class).distinct().toList()) {
      String problem = delegate ? null : whatAProxyBreaks(dataSource, extended, name);
      if (problem != null) {
        problems.put(name, problem);
        return dataSource;
      }
      Object proxy = newProxy(dataSource, extended, name);
      if (proxy != null) {
        return proxy;
      }
    }
    problems.put(name, "No proxy could be made of it. Wrap it with ZenDataSource.wrap.");
    return dataSource;
  }

  /**
   * Why a proxy that extends {@code base} cannot take the DataSource's place, as the text of a
   * warning; null if it can.
   */
  private @Nullable String whatAProxyBreaks(Object dataSource, Class<?> base, String name) {
    if (ShardingSphere.mayTake(dataSource, name, dataSources, beans)) {
      return "ShardingSphere may be built over it, and fails on a proxy. SQL that goes through ShardingSphere's DataSource is guarded there. List the pool in zen.datasources.exclude, and wrap it with ZenDataSource.wrap wherever it is used directly.";
    }
    Class<?> type = ClassUtils.getUserClass(dataSource);
    if (base == type) {
      return null;
    }
    Method callback =
        Subclasses.methodsBelow(base, type).filter(Subclasses::isCallback).findFirst().orElse(null);
    if (callback != null) {
      return "Spring calls its method "
          + callback.getName()
          + ", which no proxy can forward. "
          + MAKE_EXTENDABLE;
    }
    String broken = new InjectionPoints(dataSource, base, beans).brokenBean();
    return broken == null
        ? null
        : "Bean \""
            + broken
            + "\" needs it as a "
            + ClassUtils.getShortName(type)
            + ", which no proxy can extend. Declare and inject it as a DataSource, or list it in zen.datasources.exclude.";
  }

  /** Guards the DataSources in this one's fields. False if it needs a proxy instead. */
  private boolean guardInPlace(Object dataSource, Class<?> base, String name) {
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
      // A proxy also guards the targets that come later, so it is preferred where it loses nothing.
      if (delegates.canBeReassigned()
          && !Subclasses.addsMembers(base, dataSource.getClass())
          && whatAProxyBreaks(dataSource, base, name) == null) {
        return false;
      }
      delegates.replaceAll(guarding);
      if (delegates.canBeReassigned()) {
        problems.put(
            name,
            "No proxy can stand in for it, so its targets are guarded instead, but only until the application sets others or resolves its targets anew. "
                + MAKE_EXTENDABLE
                + " Make its fields private.");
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
  private @Nullable Object newProxy(Object dataSource, Class<?> base, String name) {
    ConnectionGuard guard = new ConnectionGuard(PolicyBean.forDataSource(name, beans), name);
    try {
      DataSourceProxy proxy =
          new DataSourceProxy(dataSource, guard, base, beans.getBeanClassLoader());
      synchronized (proxies) {
        proxies.add(proxy);
      }
      return proxy.proxy();
    } catch (RuntimeException | LinkageError e) {
      Log.debug("Could not make a proxy of the DataSource \"" + name + "\"", e);
      return null;
    }
  }
}
