package io.github.zenqueries.spring.internal.datasource;

import io.github.zenqueries.jdbc.ConnectionGuard;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.sql.Connection;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.util.ClassUtils;

/**
 * Guards a DataSource bean and keeps its type, so that it can still be injected as a pool or a
 * vendor's interface.
 */
final class DataSourceProxy implements MethodInterceptor {
  private final ConnectionGuard guard;

  private DataSourceProxy(ConnectionGuard guard) {
    this.guard = guard;
  }

  static Object of(Object dataSource, ConnectionGuard guard, boolean subclass) {
    ProxyFactory factory = new ProxyFactory(dataSource);
    factory.setProxyTargetClass(subclass);
    factory.addAdvice(new DataSourceProxy(guard));
    factory.setFrozen(true);
    return factory.getProxy();
  }

  static boolean canSubclass(Class<?> type) {
    Class<?> declared = ClassUtils.getUserClass(type);
    return !Modifier.isFinal(declared.getModifiers())
        && !declared.isSealed()
        && Stream.of(declared.getDeclaredConstructors())
            .anyMatch(constructor -> !Modifier.isPrivate(constructor.getModifiers()))
        && Stream.of(declared.getMethods()).noneMatch(DataSourceProxy::defeatsASubclass);
  }

  /**
   * A final method would run on the proxy's own, empty fields. And our connection is not of a
   * pool's own class, as Druid's is.
   */
  private static boolean defeatsASubclass(Method method) {
    int modifiers = method.getModifiers();
    return method.getDeclaringClass() != Object.class
        && !Modifier.isStatic(modifiers)
        && (Modifier.isFinal(modifiers)
            || (method.getName().equals("getConnection")
                && method.getReturnType() != Connection.class));
  }

  /** What the bean guards, or null if it is not one of these proxies. */
  static @Nullable Object targetOf(Object bean) {
    return bean instanceof Advised advised
            && Stream.of(advised.getAdvisors())
                .anyMatch(advisor -> advisor.getAdvice() instanceof DataSourceProxy)
        ? AopProxyUtils.getSingletonTarget(bean)
        : null;
  }

  @Override
  public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
    @Nullable Object[] arguments = invocation.getArguments();
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof Connection connection) {
        arguments[i] = guard.original(connection);
      }
    }
    Object result = invocation.proceed();
    Class<?> type = invocation.getMethod().getReturnType();
    return type.isInterface() ? guard(result, type) : result;
  }

  private <T> @Nullable T guard(@Nullable Object result, Class<T> type) {
    return guard.guard(type.cast(result), type);
  }
}
