package io.github.zenqueries.spring.internal.datasource;

import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.util.function.UnaryOperator;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.AopUtils;
import org.springframework.aop.support.DelegatingIntroductionInterceptor;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.DirectFieldAccessor;

/**
 * Guards a c3p0 pool for {@link DataSourceGuard}. Its classes, such as {@code
 * ComboPooledDataSource}, are final, so the guard goes around the nested DataSource from which the
 * pool gets its connections. Reflection spares the library a dependency on c3p0.
 */
final class C3p0Pool {
  private static final String PACKAGE = "com.mchange.v2.c3p0.";
  private static final String NESTED = "connectionPoolDataSource.nestedDataSource";

  private C3p0Pool() {}

  /** The pool's nested DataSource, or null if the object is not a c3p0 pool. */
  static @Nullable Object source(Object pool) {
    if (!pool.getClass().getName().startsWith(PACKAGE)) {
      return null;
    }
    BeanWrapper properties = new BeanWrapperImpl(pool);
    return properties.isWritableProperty(NESTED) ? properties.getPropertyValue(NESTED) : null;
  }

  /**
   * Replaces the pool's nested DataSource. False if the object is not a c3p0 pool, or if the pool
   * has started and so holds unguarded connections.
   */
  static boolean replaceSource(Object pool, UnaryOperator<Object> replacement) {
    Object source = source(pool);
    if (source == null || new DirectFieldAccessor(pool).getPropertyValue("poolManager") != null) {
      return false;
    }
    ProxyFactory factory = new ProxyFactory(replacement.apply(source));
    factory.addAdvice(new DelegatingIntroductionInterceptor(new CredentialsOf(source)));
    factory.addAdvice(
        (MethodInterceptor)
            call -> {
              Object result = call.proceed();
              return result instanceof Connection guarded ? sparingTests(guarded) : result;
            });
    new BeanWrapperImpl(pool).setPropertyValue(NESTED, factory.getProxy());
    return true;
  }

  /**
   * Lets c3p0's own test query, which also follows each refusal, bypass the guard. It must not be
   * counted, and refusing it would evict the connection.
   */
  private static Object sparingTests(Connection guarded) {
    return Proxy.newProxyInstance(
        C3p0Pool.class.getClassLoader(),
        new Class<?>[] {Connection.class},
        (proxy, method, arguments) -> {
          if (AopUtils.isEqualsMethod(method)) {
            return proxy == arguments[0];
          }
          boolean test = method.getName().equals("createStatement") && isCalledByThePoolItself();
          return AopUtils.invokeJoinpointUsingReflection(
              test ? guarded.unwrap(Connection.class) : guarded, method, arguments);
        });
  }

  /**
   * True if the caller is a class of c3p0 other than {@code NewProxyConnection}, which forwards the
   * application's calls.
   */
  private static boolean isCalledByThePoolItself() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .limit(4)
                    .map(StackWalker.StackFrame::getClassName)
                    .filter(name -> name.startsWith(PACKAGE))
                    .findFirst()
                    .filter(name -> !name.contains("Proxy"))
                    .isPresent());
  }

  /** c3p0 takes its default user from these properties of the source. */
  public interface Credentials {
    @Nullable String getUser();

    @Nullable String getPassword();
  }

  private record CredentialsOf(Object source) implements Credentials {
    @Override
    public @Nullable String getUser() {
      return property("user");
    }

    @Override
    public @Nullable String getPassword() {
      return property("password");
    }

    private @Nullable String property(String name) {
      BeanWrapper properties = new BeanWrapperImpl(source);
      return properties.isReadableProperty(name)
          ? (String) properties.getPropertyValue(name)
          : null;
    }
  }
}
