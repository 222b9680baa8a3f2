package io.github.zenqueries.internal.scope;

import io.github.zenqueries.Adapter;

/** An adapter that can tell whether its engine has failed without closing its scope. */
public interface Abandonable extends Adapter {
  /** May walk the stack. */
  boolean isAbandoned();

  @Override
  default boolean mayBeAbandoned() {
    return true;
  }
}
