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

  /**
   * The associations that an eager select may serve.
   *
   * @param byUniqueKey whether it looks its entity up by another column than the id
   */
  default @Nullable EagerLoad eagerToOne(String sql, boolean byUniqueKey) {
    return null;
  }

  /** The entity that one of Hibernate's own selects loads, such as {@code Box}. */
  default @Nullable String entityOf(String sql) {
    return null;
  }

  /** Whether {@code default_batch_fetch_size} is still to be had, because it is not set. */
  default boolean couldBatch() {
    return false;
  }

  /** A statement has thrown, and so the loads under way will not report their end. */
  default void statementFailed() {}
}
