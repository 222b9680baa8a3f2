package io.github.zenqueries.internal.lazy;

import io.github.zenqueries.internal.scope.OpenScope;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows the loads that Hibernate has under way on each thread. {@link LazyLoads} asks it through
 * this interface, so that zen-core loads without Hibernate. By default it knows of none.
 */
public interface LoadWatcher {
  /** The lazy load that has just started, if this is its own select. It takes no stack walk. */
  default @Nullable LazyLoad plainLoad(String sql, @Nullable OpenScope scope) {
    return null;
  }

  /** The innermost lazy load that these frames are part of. */
  default @Nullable LazyLoad lazyLoad(List<StackFrame> frames) {
    return null;
  }

  /** Like {@link #lazyLoad}, but an eager collection that a query is loading counts too. */
  default @Nullable LazyLoad anyLoad(List<StackFrame> frames) {
    return null;
  }

  /** A statement has thrown, and so the loads under way will not report their end. */
  default void statementFailed() {}
}
