package io.github.zenqueries.internal.scope;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Block;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One link in a thread's chain of scopes, which is all that the guard keeps on a thread. The public
 * {@code Scope} is the handle that closes it. What lasts for a request is attached to the outermost
 * link, and a ban's findings to the ban's own.
 */
public final class OpenScope {
  /** Something to do once a scope has closed. */
  public interface Ending {
    /** With {@code inOrder} false the scope was left behind and closed by another: do not throw. */
    void ended(boolean inOrder);
  }

  // Holds null between blocks, and only a weak reference to a scope that may never be closed. So an
  // idle pool thread keeps none of our classes alive.
  private static final ThreadLocal<@Nullable Object> INNERMOST = new ThreadLocal<>();

  private final Adapter adapter;
  private final @Nullable OpenScope outer;
  private final @Nullable Throwable openedAt;
  private final Thread thread = Thread.currentThread();

  /** True for a template with nothing around it that would close it if the template throws. */
  private final boolean mayStayOpen;

  private @Nullable Map<Object, Object> attachments;
  private boolean closed;

  private OpenScope(Adapter adapter, @Nullable OpenScope outer) {
    this.adapter = adapter;
    this.outer = outer;
    this.openedAt =
        adapter.frame() == null && adapter.block() == Block.DISABLED ? new Throwable() : null;
    this.mayStayOpen = adapter.mayBeAbandoned() && (outer == null || outer.mayStayOpen);
  }

  public static OpenScope open(Adapter adapter) {
    OpenScope scope = new OpenScope(adapter, innermost());
    setInnermost(scope);
    return scope;
  }

  public static @Nullable OpenScope innermost() {
    Object held = INNERMOST.get();
    return (OpenScope) (held instanceof WeakReference<?> weak ? weak.get() : held);
  }

  private static void setInnermost(@Nullable OpenScope scope) {
    INNERMOST.set(scope != null && scope.mayStayOpen ? new WeakReference<>(scope) : scope);
  }

  /** Whether no ban is in force on this thread, and no scope may need clearing away. */
  public static boolean isQuiet() {
    OpenScope innermost = innermost();
    return innermost == null || (!innermost.mayStayOpen && innermost.bans().isEmpty());
  }

  /** Whether a ban is in force on this thread. */
  public static boolean isBanned() {
    OpenScope innermost = innermost();
    return innermost != null && !innermost.bans().isEmpty();
  }

  /** Whether an escape hatch is open on this thread. */
  public static boolean isInEscapeHatch() {
    for (OpenScope scope = innermost(); scope != null; scope = scope.outer) {
      if (scope.adapter.block() == Block.ENABLED) {
        return true;
      }
    }
    return false;
  }

  /** Closes the abandoned scopes that no other scope surrounds, and so none would ever close. */
  public static void closeAbandoned() {
    for (OpenScope scope = innermost();
        scope != null
            && scope.mayStayOpen
            && scope.adapter instanceof Abandonable work
            && work.isAbandoned();
        scope = scope.outer) {
      scope.discard();
    }
  }

  public Adapter adapter() {
    return adapter;
  }

  public @Nullable OpenScope outer() {
    return outer;
  }

  /** The stack at the start of a ban that has no {@link Adapter#frame()} to mark it. */
  public @Nullable Throwable openedAt() {
    return openedAt;
  }

  /** The bans at or around this scope, innermost first; none if an escape hatch is open. */
  public List<OpenScope> bans() {
    List<OpenScope> bans = List.of();
    for (OpenScope scope = this; scope != null; scope = scope.outer) {
      Block block = scope.adapter.block();
      if (block == Block.ENABLED) {
        return List.of();
      }
      if (block == Block.DISABLED) {
        bans = bans.isEmpty() ? new ArrayList<>(2) : bans;
        bans.add(scope);
      }
    }
    return bans;
  }

  /** The outermost scope, not counting those that an earlier request may have left behind. */
  public OpenScope outermost() {
    return outer == null || (outer.mayStayOpen && !mayStayOpen) ? this : outer.outermost();
  }

  /** What has been attached under this key. */
  public @Nullable Object attached(Object key) {
    return attachments == null ? null : attachments.get(key);
  }

  /** Keeps a value until this scope closes. If it is an {@link Ending}, it is then told. */
  public <T> T attach(Object key, Class<T> type, Supplier<T> initial) {
    if (attachments == null) {
      attachments = new LinkedHashMap<>();
    }
    return type.cast(attachments.computeIfAbsent(key, absent -> initial.get()));
  }

  /** See {@link Scope#close()}. */
  public void close() {
    close(true);
  }

  /** Closes a scope whose work has failed. */
  public void discard() {
    close(false);
  }

  private void close(boolean inOrder) {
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
    OpenScope innermost = innermost();
    setInnermost(outer);
    boolean outOfOrder = false;
    for (OpenScope scope = innermost; scope != null && scope != outer; scope = scope.outer) {
      outOfOrder |= scope != this && !scope.adapter.mayBeAbandoned();
      scope.end(inOrder && scope == this && !outOfOrder);
    }
    if (outOfOrder) {
      throw new IllegalStateException(
          "Scope closed out of order: a scope opened inside it was still open. Both are closed now. Open every scope with try-with-resources.");
    }
  }

  private void end(boolean inOrder) {
    closed = true;
    Map<Object, Object> held = attachments;
    if (held != null) {
      attachments = null;
      for (Object value : held.values()) {
        if (value instanceof Ending ending) {
          ending.ended(inOrder);
        }
      }
    }
  }
}
