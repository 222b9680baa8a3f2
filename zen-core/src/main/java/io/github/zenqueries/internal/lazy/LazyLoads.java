package io.github.zenqueries.internal.lazy;

import io.github.zenqueries.internal.scope.OpenScope;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the lazy load behind a statement, whichever library runs it. */
public final class LazyLoads {
  /** Replaced when the first SessionFactory is built. */
  private static volatile LoadWatcher hibernate = new LoadWatcher() {};

  private LazyLoads() {}

  public static void watchWith(LoadWatcher watcher) {
    hibernate = watcher;
  }

  /** See {@link LoadWatcher#plainLoad}. */
  public static @Nullable LazyLoad plain(String sql, @Nullable OpenScope scope) {
    return hibernate.plainLoad(sql, scope);
  }

  public static @Nullable LazyLoad onStack(List<StackFrame> frames) {
    return hibernate.lazyLoad(frames);
  }

  /** A load that only its frames show, such as MyBatis's or EclipseLink's. */
  public static @Nullable LazyLoad unannounced(List<StackFrame> frames, String sql) {
    return LoadsOnStack.find(frames, sql, lazyOrEager(frames) != null);
  }

  /** See {@link LoadWatcher#anyLoad}. */
  public static @Nullable LazyLoad lazyOrEager(List<StackFrame> frames) {
    return hibernate.anyLoad(frames);
  }

  /** See {@link LoadWatcher#eagerToOne}. */
  public static @Nullable EagerLoad eagerToOne(String sql, boolean byUniqueKey) {
    return hibernate.eagerToOne(sql, byUniqueKey);
  }

  /** See {@link LoadWatcher#entityOf}. */
  public static @Nullable String entityOf(String sql) {
    return hibernate.entityOf(sql);
  }

  /** See {@link LoadWatcher#couldBatch}. */
  public static boolean couldBatch() {
    return hibernate.couldBatch();
  }

  public static void statementFailed() {
    hibernate.statementFailed();
  }
}
