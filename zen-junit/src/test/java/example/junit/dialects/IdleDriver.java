package example.junit.dialects;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.ResultSet;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sql.DataSource;

/** A driver that runs nothing. Each query finds one row of ones, and each write changes one. */
final class IdleDriver {
  private IdleDriver() {}

  static DataSource dataSource() {
    return idle(DataSource.class);
  }

  private static <T> T idle(Class<T> type) {
    AtomicBoolean hasRow = new AtomicBoolean(true);
    return type.cast(
        Proxy.newProxyInstance(
            IdleDriver.class.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "equals" -> proxy == arguments[0];
                  case "hashCode" -> System.identityHashCode(proxy);
                  case "next" -> hasRow.getAndSet(false);
                  case "getWarnings" -> null;
                  case "getUpdateCount" -> -1;
                  case "getType" -> ResultSet.TYPE_FORWARD_ONLY;
                  default -> answer(method);
                }));
  }

  private static Object answer(Method method) {
    Class<?> type = method.getReturnType();
    if (type == int.class) {
      return 1;
    }
    if (type == long.class) {
      return 1L;
    }
    if (type == String.class) {
      return "1";
    }
    if (type.isPrimitive()) {
      return type == void.class ? null : Array.get(Array.newInstance(type, 1), 0);
    }
    return type.isInterface() ? idle(type) : null;
  }
}
