package io.github.zenqueries.jdbc;

import java.sql.SQLException;
import java.sql.Wrapper;

/** Unwraps to the guarded object where that will do. Equality is identity. */
abstract class ForwardingWrapper implements Wrapper {
  abstract Wrapper delegate();

  @Override
  public <T> T unwrap(Class<T> type) throws SQLException {
    if (type.isInstance(this)) {
      return type.cast(this);
    }
    return type.isInstance(delegate()) ? type.cast(delegate()) : delegate().unwrap(type);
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
