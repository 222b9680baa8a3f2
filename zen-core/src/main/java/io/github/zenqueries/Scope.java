package io.github.zenqueries;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An open block: a ban, an escape hatch, a route or a listener. It belongs to the thread that
 * opened it, and closing it restores what held before.
 */
public final class Scope implements AutoCloseable {
  // Holds null between blocks, and only a weak reference to a scope that may never be closed. So an
  // idle pool thread keeps none of our classes alive.
  private static final ThreadLocal<@Nullable Object> INNERMOST = new ThreadLocal<>();

  final Adapter adapter;
  final @Nullable Scope outer;

  /** The stack at the start of a ban that has no {@link Adapter#frame()} to mark it. */
  final @Nullable Throwable openedAt;

  private final Thread thread = Thread.currentThread();
  private @Nullable Map<Class<?>, Object> state;
  private boolean closed;

  private Scope(Adapter adapter, @Nullable Scope outer) {
    this.adapter = adapter;
    this.outer = outer;
    this.openedAt =
        adapter.frame() == null && adapter.block() == Block.DISABLED ? new Throwable() : null;
  }

  static Scope open(Adapter adapter) {
    Scope scope = new Scope(adapter, innermost());
    setInnermost(scope);
    return scope;
  }

  static @Nullable Scope innermost() {
    Object held = INNERMOST.get();
    return (Scope) (held instanceof WeakReference<?> weak ? weak.get() : held);
  }

  private static void setInnermost(@Nullable Scope scope) {
    INNERMOST.set(scope != null && scope.mayStayOpen() ? new WeakReference<>(scope) : scope);
  }

  private boolean mayStayOpen() {
    return adapter.mayBeAbandoned() && (outer == null || outer.mayStayOpen());
  }

  /**
   * The innermost ban at or around {@code from}; null if there is none or an escape hatch is open.
   */
  static @Nullable Scope ban(@Nullable Scope from) {
    Scope ban = null;
    for (Scope scope = from; scope != null; scope = scope.outer) {
      Block block = scope.adapter.block();
      if (block == Block.ENABLED) {
        return null;
      }
      if (block == Block.DISABLED && ban == null) {
        ban = scope;
      }
    }
    return ban;
  }

  /** State that lives as long as the outermost scope. */
  <T> @Nullable T state(Class<T> type) {
    if (outer != null) {
      return outer.state(type);
    }
    return state == null ? null : type.cast(state.get(type));
  }

  <T> T state(Class<T> type, Supplier<T> initial) {
    if (outer != null) {
      return outer.state(type, initial);
    }
    if (state == null) {
      state = new HashMap<>();
    }
    return type.cast(state.computeIfAbsent(type, key -> initial.get()));
  }

  /**
   * Leaves the block. Closing it again does nothing.
   *
   * @throws IllegalStateException if this is not the thread that opened it, or if a scope opened
   *     inside it is still open. Such inner scopes are closed too, so none outlives this block.
   */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    if (!thread.equals(Thread.currentThread())) {
      throw new IllegalStateException(
          "This scope belongs to thread \""
              + thread.getName()
              + "\" and cannot be closed by \""
              + Thread.currentThread().getName()
              + "\". Use Zen.wrap to hand a scope to another thread.");
    }
    boolean outOfOrder = false;
    for (Scope scope = innermost(); scope != null && scope != outer; scope = scope.outer) {
      outOfOrder |= scope != this && !scope.adapter.mayBeAbandoned();
      scope.closed = true;
      scope.state = null;
      if (scope.adapter instanceof Subscription subscription) {
        subscription.cancel();
      }
    }
    setInnermost(outer);
    if (outOfOrder) {
      throw new IllegalStateException(
          "Scope closed out of order: a scope opened inside it was still open. Both are closed now. Open every scope with try-with-resources.");
    }
  }
}
