package io.github.zenqueries.jdbc;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.ConnectionBuilder;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.sql.ConnectionEvent;
import javax.sql.ConnectionEventListener;
import javax.sql.PooledConnection;
import javax.sql.PooledConnectionBuilder;
import javax.sql.XAConnection;
import javax.sql.XAConnectionBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Guards what an XA connection, a pooled connection or a connection builder hands out. These are
 * called once per connection at most, never per statement, so a reflective proxy will do.
 */
final class ConnectionSource implements InvocationHandler {
  private static final Set<Class<?>> TYPES =
      Set.of(
          XAConnection.class,
          PooledConnection.class,
          ConnectionBuilder.class,
          XAConnectionBuilder.class,
          PooledConnectionBuilder.class);

  private final Object source;
  private final UnaryOperator<Connection> guard;

  private ConnectionSource(Object source, UnaryOperator<Connection> guard) {
    this.source = source;
    this.guard = guard;
  }

  /**
   * Guards a connection, puts a proxy around one of {@link #TYPES}, and returns all else as it is.
   */
  static <T> @Nullable T guard(@Nullable T result, Class<T> type, UnaryOperator<Connection> guard) {
    if (result == null) {
      return null;
    }
    if (type == Connection.class) {
      return type.cast(guard.apply((Connection) result));
    }
    if (!TYPES.contains(type)) {
      return result;
    }
    return type.cast(
        Proxy.newProxyInstance(
            ConnectionSource.class.getClassLoader(),
            new Class<?>[] {type},
            new ConnectionSource(result, guard)));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws Throwable {
    if (arguments != null && method.getName().equals("equals")) {
      return proxy == arguments[0];
    }
    if (arguments != null && method.getName().endsWith("ConnectionEventListener")) {
      arguments[0] = new Relay((PooledConnection) proxy, (ConnectionEventListener) arguments[0]);
    }
    try {
      Object result = method.invoke(source, arguments);
      Class<?> type = method.getReturnType();
      return type.isInterface() ? guardAs(type, result) : result;
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  private <T> @Nullable T guardAs(Class<T> type, @Nullable Object result) {
    return guard(type.cast(result), type, guard);
  }

  /**
   * Passes on an event with our proxy as its source. A pool looks the source up among its
   * connections, and it knows only the proxy.
   */
  private record Relay(PooledConnection source, ConnectionEventListener listener)
      implements ConnectionEventListener {
    @Override
    public void connectionClosed(ConnectionEvent event) {
      listener.connectionClosed(new ConnectionEvent(source, event.getSQLException()));
    }

    @Override
    public void connectionErrorOccurred(ConnectionEvent event) {
      listener.connectionErrorOccurred(new ConnectionEvent(source, event.getSQLException()));
    }
  }
}
