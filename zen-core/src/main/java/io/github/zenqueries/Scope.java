package io.github.zenqueries;

import io.github.zenqueries.internal.scope.OpenScope;

/**
 * An open block: a ban, an escape hatch, a route or a listener. It belongs to the thread that
 * opened it, and closing it restores what held before.
 */
public final class Scope implements AutoCloseable {
  private final OpenScope open;

  Scope(OpenScope open) {
    this.open = open;
  }

  /**
   * Leaves the block. Closing it again does nothing.
   *
   * @throws QueriesDisabledException in {@link Mode#EXPLAIN}, if this ban has let lazy loads run
   * @throws IllegalStateException if this is not the thread that opened it, or if a scope opened
   *     inside it is still open. Such inner scopes are closed too, so none outlives this block.
   */
  @Override
  public void close() {
    open.close();
  }
}
