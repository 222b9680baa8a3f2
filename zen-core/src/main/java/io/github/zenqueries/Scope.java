package io.github.zenqueries;

import io.github.zenqueries.internal.scope.OpenScope;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An open block: a ban, an escape hatch, a route or a listener. It belongs to the thread that
 * opened it, and closing it restores what held before.
 */
public final class Scope implements AutoCloseable {
  private final OpenScope open;

  Scope(OpenScope open) {
    this.open = open;
  }

  static Scope open(Adapter adapter) {
    return new Scope(OpenScope.open(adapter));
  }

  static <T extends Adapter> @Nullable T innermost(Class<T> type) {
    for (OpenScope scope = OpenScope.innermost(); scope != null; scope = scope.outer()) {
      if (type.isInstance(scope.adapter())) {
        return type.cast(scope.adapter());
      }
    }
    return null;
  }

  static <T> @Nullable T state(Class<T> type) {
    OpenScope scope = OpenScope.innermost();
    return scope == null ? null : type.cast(scope.outermost().attached(type));
  }

  static <T> T state(Class<T> type, Supplier<T> initial) {
    OpenScope scope = OpenScope.innermost();
    return scope == null ? initial.get() : scope.outermost().attach(type, type, initial);
  }

  /**
   * Leaves the block. Closing it again does nothing.
   *
   * @throws QueriesDisabledException in {@link Mode#EXPLAIN}, if this ban has let selects run; in
   *     {@link RepeatsMode#THROW}, if this route has a repeat
   * @throws IllegalStateException if this is not the thread that opened it, or if a scope opened
   *     inside it is still open. Such inner scopes are closed too, so none outlives this block.
   */
  @Override
  public void close() {
    open.close();
  }
}
