package io.github.zenqueries.internal.lazy;

import io.github.zenqueries.internal.scope.OpenScope;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the lazy load behind a statement, whichever library runs it. */
public final class LazyLoads {
  /** Set once Hibernate is in use, so that nothing else refers to its classes. */
  private static volatile @Nullable LoadWatcher hibernate;

  private LazyLoads() {}

  public static void watchWith(LoadWatcher watcher) {
    hibernate = watcher;
  }

  /** See {@link LoadWatcher#plainLoad}. */
  public static @Nullable LazyLoad plain(String sql, @Nullable OpenScope scope) {
    LoadWatcher watcher = hibernate;
    return watcher == null ? null : watcher.plainLoad(sql, scope);
  }

  public static @Nullable LazyLoad onStack(List<StackFrame> frames) {
    LoadWatcher watcher = hibernate;
    return watcher == null ? null : watcher.lazyLoad(frames);
  }

  /** A load that no watcher and no adapter has told of. */
  public static @Nullable LazyLoad unannounced(List<StackFrame> frames, String sql) {
    return LoadsOnStack.find(frames, sql, lazyOrEager(frames) != null);
  }

  /** See {@link LoadWatcher#anyLoad}. */
  public static @Nullable LazyLoad lazyOrEager(List<StackFrame> frames) {
    LoadWatcher watcher = hibernate;
    return watcher == null ? null : watcher.anyLoad(frames);
  }

  /** See {@link LoadWatcher#permitBatches}. */
  public static void permitBatches(List<String> associations, int size) {
    LoadWatcher watcher = hibernate;
    if (watcher != null) {
      watcher.permitBatches(associations, size);
    }
  }

  public static void statementFailed() {
    LoadWatcher watcher = hibernate;
    if (watcher != null) {
      watcher.statementFailed();
    }
  }
}
