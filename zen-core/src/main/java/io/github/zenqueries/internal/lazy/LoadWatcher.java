package io.github.zenqueries.internal.lazy;

import io.github.zenqueries.internal.scope.OpenScope;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the loads that an ORM has under way on each thread. */
public interface LoadWatcher {
  /** The load whose own select this is, if that is plain without a look at the stack. */
  @Nullable LazyLoad plainLoad(String sql, @Nullable OpenScope scope);

  /** The innermost lazy load under way, as far as these frames bear it out. */
  @Nullable LazyLoad lazyLoad(List<StackFrame> frames);

  /** The same, but counting what a query loads eagerly as well. */
  @Nullable LazyLoad anyLoad(List<StackFrame> frames);

  /**
   * The select of the {@linkplain #plainLoad plain load} under way is being let through, and later
   * loads of these associations in its session may serve up to {@code size} owners at once.
   */
  void permitBatches(List<String> associations, int size);

  /** A statement has thrown, and so the loads under way will not report their end. */
  void statementFailed();
}
