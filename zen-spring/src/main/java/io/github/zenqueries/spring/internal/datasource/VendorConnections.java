package io.github.zenqueries.spring.internal.datasource;

import io.github.zenqueries.jdbc.ConnectionGuard;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.aot.AotDetector;
import org.springframework.cglib.core.SpringNamingPolicy;
import org.springframework.cglib.proxy.CallbackFilter;
import org.springframework.cglib.proxy.Enhancer;
import org.springframework.cglib.proxy.Factory;
import org.springframework.cglib.proxy.MethodInterceptor;
import org.springframework.cglib.proxy.MethodProxy;
import org.springframework.cglib.proxy.NoOp;
import org.springframework.objenesis.SpringObjenesis;

/**
 * Guards, for {@link DataSourceProxy}, connections that must keep their class because the pool
 * declares it: {@code DruidDataSource.getConnection} returns a {@code DruidPooledConnection}. It
 * uses CGLIB directly, because Spring AOP takes too long to make a proxy for each connection.
 */
final class VendorConnections {
  private static final CallbackFilter ALL_BUT_FINALIZE =
      method -> AopUtils.isFinalizeMethod(method) ? 1 : 0;

  private final SpringObjenesis objenesis = new SpringObjenesis();
  private final Map<Method, Method> jdbcMethods = new HashMap<>();
  private final Class<?> subclass;

  VendorConnections(Class<?> type, @Nullable ClassLoader loader) {
    for (Method jdbc : Connection.class.getMethods()) {
      jdbcMethods.put(Subclasses.implementation(type, jdbc), jdbc);
    }
    Enhancer enhancer = new Enhancer();
    enhancer.setClassLoader(loader);
    enhancer.setSuperclass(type);
    enhancer.setNamingPolicy(SpringNamingPolicy.INSTANCE);
    enhancer.setAttemptLoad(AotDetector.useGeneratedArtifacts());
    enhancer.setCallbackTypes(new Class<?>[] {MethodInterceptor.class, NoOp.class});
    enhancer.setCallbackFilter(ALL_BUT_FINALIZE);
    subclass = enhancer.createClass();
  }

  Class<?> subclass() {
    return subclass;
  }

  Connection guard(Connection connection, ConnectionGuard guard) {
    return guard.guardBehind(
        connection,
        guarded -> {
          Factory proxy = (Factory) objenesis.newInstance(subclass, true);
          proxy.setCallback(0, new Forwarder(connection, guarded, jdbcMethods));
          return (Connection) proxy;
        });
  }

  /** The guarded connection behind one of these proxies, or else the argument. */
  static Connection behind(Connection connection) {
    return connection instanceof Factory proxy && proxy.getCallback(0) instanceof Forwarder to
        ? to.guarded()
        : connection;
  }

  private record Forwarder(Connection original, Connection guarded, Map<Method, Method> jdbcMethods)
      implements MethodInterceptor {
    @Override
    public @Nullable Object intercept(
        Object proxy, Method method, Object[] arguments, MethodProxy unused) throws Throwable {
      Method jdbc = jdbcMethods.get(method);
      if (jdbc != null) {
        return AopUtils.invokeJoinpointUsingReflection(guarded, jdbc, arguments);
      }
      return AopUtils.isEqualsMethod(method)
          ? proxy == arguments[0]
          : AopUtils.invokeJoinpointUsingReflection(original, method, arguments);
    }
  }
}
