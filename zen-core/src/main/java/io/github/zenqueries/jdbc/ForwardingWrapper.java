package io.github.zenqueries.jdbc;

import java.sql.SQLException;
import java.sql.Wrapper;

/**
 * The base of every JDBC wrapper, and the only {@code Forwarding*} class that is written by hand.
 * The others come from {@code ForwardingGenerator} in {@code src/build/java}.
 *
 * <p>It unwraps to what the delegate would give, because callers cast {@code
 * unwrap(Connection.class)} to their driver's class. Equality is identity.
 */
abstract class ForwardingWrapper implements Wrapper {
  abstract Wrapper delegate();

  @Override
  public <T> T unwrap(Class<T> type) throws SQLException {
    Wrapper delegate = delegate();
    if (type.isInstance(delegate)) {
      return delegate.isWrapperFor(type) ? delegate.unwrap(type) : type.cast(delegate);
    }
    return type.isInstance(this) ? type.cast(this) : delegate.unwrap(type);
  }

  @Override
  public boolean isWrapperFor(Class<?> type) throws SQLException {
    return type.isInstance(this) || type.isInstance(delegate()) || delegate().isWrapperFor(type);
  }

  @Override
  public String toString() {
    try {
      return delegate().toString();
    } catch (RuntimeException closed) {
      return super.toString();
    }
  }
}
