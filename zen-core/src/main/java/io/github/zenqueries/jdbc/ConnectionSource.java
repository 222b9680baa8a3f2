package io.github.zenqueries.jdbc;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.ConnectionBuilder;
import java.util.Set;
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
  static final Set<Class<?>> TYPES =
      Set.of(
          XAConnection.class,
          PooledConnection.class,
          ConnectionBuilder.class,
          XAConnectionBuilder.class,
          PooledConnectionBuilder.class);

  private final Object source;
  private final ConnectionGuard guard;

  private ConnectionSource(Object source, ConnectionGuard guard) {
    this.source = source;
    this.guard = guard;
  }

  static <T> T guard(T source, Class<T> type, ConnectionGuard guard) {
    return type.cast(
        Proxy.newProxyInstance(
            ConnectionSource.class.getClassLoader(),
            new Class<?>[] {type},
            new ConnectionSource(source, guard)));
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
    return guard.guard(type.cast(result), type);
  }

  /** A pool looks up the source of an event among the connections that it was given. */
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
