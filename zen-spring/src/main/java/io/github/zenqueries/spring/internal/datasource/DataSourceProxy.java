package io.github.zenqueries.spring.internal.datasource;

import io.github.zenqueries.jdbc.ConnectionGuard;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.target.SingletonTargetSource;
import org.springframework.core.InfrastructureProxy;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Builds the proxy that {@link DataSourceGuard} puts in place of a DataSource, and handles its
 * calls: each goes to the real DataSource, and a connection that comes back is wrapped by the
 * {@link ConnectionGuard}.
 */
final class DataSourceProxy implements MethodInterceptor {
  private final Object target;
  private final ConnectionGuard guard;
  private final Map<Class<?>, VendorConnections> vendorTypes = new HashMap<>();
  private final List<Field> copiedFields = new ArrayList<>();
  private final Object proxy;
  private volatile boolean connected;

  /** The proxy extends {@code base}; if that is {@code Object}, it is a JDK proxy. */
  DataSourceProxy(
      Object target, ConnectionGuard guard, Class<?> base, @Nullable ClassLoader loader) {
    this.target = target;
    this.guard = guard;
    boolean subclass = base != Object.class;
    ProxyFactory factory = new ProxyFactory();
    factory.setTarget(target);
    if (base != ClassUtils.getUserClass(target)) {
      factory.setInterfaces(ClassUtils.getAllInterfaces(target));
      if (subclass) {
        factory.setTargetSource(new SeenAs(base, target));
      }
    }
    for (Class<?> type : Subclasses.connectionTypes(base)) {
      vendorTypes.put(type, new VendorConnections(type, loader));
    }
    ReflectionUtils.doWithFields(base, copiedFields::add, DataSourceProxy::isCopied);
    proxy = configure(factory, subclass, this).getProxy(loader);
    copyFields();
  }

  /** Generates the subclass that will stand in for DataSources of this class. */
  static Class<?> subclassOf(Class<?> type, @Nullable ClassLoader loader) {
    ProxyFactory factory = new ProxyFactory();
    factory.setTargetClass(type);
    return configure(factory, true, MethodInvocation::proceed).getProxyClass(loader);
  }

  private static ProxyFactory configure(
      ProxyFactory factory, boolean subclass, MethodInterceptor advice) {
    factory.setProxyTargetClass(subclass);
    factory.addInterface(GuardedDataSource.class);
    factory.addAdvice(advice);
    factory.setFrozen(true);
    return factory;
  }

  Object target() {
    return target;
  }

  Object proxy() {
    return proxy;
  }

  @Override
  public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
    Method method = invocation.getMethod();
    @Nullable Object[] arguments = invocation.getArguments();
    if (connected && isPlainGetConnection(method)) {
      return guard.guard(((DataSource) target).getConnection()); // frequent, so without reflection
    }
    if (method.getDeclaringClass() == GuardedDataSource.class) {
      return target instanceof InfrastructureProxy inner ? inner.getWrappedObject() : target;
    }
    if (arguments.length == 1 && arguments[0] instanceof Class<?> type) {
      if (method.getName().equals("isWrapperFor") && type == GuardedDataSource.class) {
        return true;
      }
      if (method.getName().equals("unwrap") && type.isInstance(proxy)) {
        Object unwrapped = type.isInstance(target) ? invocation.proceed() : target;
        return unwrapped == target ? proxy : unwrapped;
      }
    }
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof Connection connection) {
        arguments[i] = guard.original(VendorConnections.behind(connection));
      }
    }
    Object result = invocation.proceed();
    // Any call may have changed the target's fields, except a getConnection on a started pool.
    if (!(connected && result instanceof Connection)) {
      copyFields();
      if (result instanceof Connection) {
        connected = true;
      }
    }
    return guard(result, method.getReturnType());
  }

  private boolean isPlainGetConnection(Method method) {
    return method.getReturnType() == Connection.class
        && method.getParameterCount() == 0
        && method.getName().equals("getConnection")
        && target instanceof DataSource;
  }

  private <T> @Nullable Object guard(@Nullable Object result, Class<T> type) {
    if (result instanceof Connection connection && type != Connection.class) {
      VendorConnections vendor = vendorTypes.get(type);
      if (vendor != null) {
        return vendor.guard(connection, guard);
      }
    }
    return type.isInterface() ? guard.guard(type.cast(result), type) : result;
  }

  private static boolean isCopied(Field field) {
    return (ReflectionUtils.COPYABLE_FIELDS.matches(field) || Subclasses.isOpen(field))
        && field.trySetAccessible();
  }

  /**
   * Keeps the proxy's inherited fields equal to the target's, for callers that read them directly.
   * Spring Boot takes its pool gauges from the private field {@code HikariDataSource.pool}.
   */
  private synchronized void copyFields() {
    for (Field field : copiedFields) {
      ReflectionUtils.setField(field, proxy, ReflectionUtils.getField(field, target));
    }
  }

  /** Makes Spring AOP extend a superclass of the target, whose own class may be final. */
  @SuppressWarnings("serial")
  private static final class SeenAs extends SingletonTargetSource {
    private final Class<?> base;

    SeenAs(Class<?> base, Object target) {
      super(target);
      this.base = base;
    }

    @Override
    public Class<?> getTargetClass() {
      return base;
    }
  }
}
