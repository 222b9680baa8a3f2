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

  /** The select of the {@linkplain #plainLoad plain load} under way is being let through. */
  void letThrough(BatchPermit permit);

  /**
   * The select of the plain load under way runs in explain mode. What Hibernate fetches along with
   * it would hide the paths to those values, so the permit is to judge each when it is read.
   */
  void deferred(BatchPermit permit);

  /** A statement has thrown, and so the loads under way will not report their end. */
  void statementFailed();
}
