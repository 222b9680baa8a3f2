package io.github.zenqueries.internal.hibernate.loading;

import io.github.zenqueries.Scope;
import io.github.zenqueries.internal.scope.LoadingAhead;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way into prefetching, for {@code Zen.prefetch} and {@code @Prefetch}. It uses no Hibernate
 * type, so that it can say when Hibernate is missing.
 */
public final class Prefetcher {
  private static final boolean HIBERNATE_PRESENT = isHibernatePresent();

  private Prefetcher() {}

  /** Loads paths that start at entities. */
  public static void load(@Nullable Object roots, @Nullable String[] texts) {
    List<PrefetchPath> paths =
        Arrays.stream(texts).map(text -> PrefetchPath.parse(text, null)).toList();
    run(paths, () -> PathLoader.load(roots, paths));
  }

  /** Loads paths that may start at records, beans and maps, and reach their entities later. */
  public static void loadBehind(@Nullable Object start, List<PrefetchPath> paths) {
    if (start != null) {
      run(paths, () -> PropertyWalk.follow(List.of(start), paths));
    }
  }

  private static void run(List<PrefetchPath> paths, Runnable loading) {
    if (!HIBERNATE_PRESENT) {
      throw new IllegalStateException(
          PrefetchPath.failure(paths, "Hibernate is not on the class path"));
    }
    try (Scope marked = LoadingAhead.PREFETCH.enter()) {
      OtherVersions.tolerate(loading);
    }
  }

  private static boolean isHibernatePresent() {
    try {
      Class.forName("org.hibernate.Hibernate", false, Prefetcher.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }
}
