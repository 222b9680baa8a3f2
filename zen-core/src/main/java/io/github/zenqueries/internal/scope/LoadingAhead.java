package io.github.zenqueries.internal.scope;

import io.github.zenqueries.Adapter;
import org.jspecify.annotations.Nullable;

/**
 * Marks the statements that the library runs to load many owners' values at once, so that they are
 * not taken for an N+1. A listener asks {@link #current()} while it is told of a statement.
 */
public enum LoadingAhead implements Adapter {
  /** A call of {@code Zen.prefetch}. */
  PREFETCH,

  /** A lazy load that brings its siblings. */
  BATCH;

  public static @Nullable LoadingAhead current() {
    return Adapter.innermost(LoadingAhead.class);
  }
}
