package io.github.zenqueries.internal.hibernate.loading;

import io.github.zenqueries.Scope;
import io.github.zenqueries.internal.scope.LoadingAhead;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks the arguments of {@code Zen.prefetch} and hands them to {@link PathLoader}. It uses no
 * Hibernate type, so that it can say when Hibernate is missing.
 */
public final class Prefetch {
  private static final boolean HIBERNATE_PRESENT = isHibernatePresent();

  private Prefetch() {}

  public static void load(@Nullable Object roots, @Nullable String[] paths) {
    for (String path : paths) {
      if (path == null || Arrays.asList(path.split("\\.", -1)).contains("")) {
        throw new IllegalArgumentException(
            PrefetchFailure.message(
                Arrays.asList(path), "a path is one or more attribute names joined by dots"));
      }
    }
    if (!HIBERNATE_PRESENT) {
      throw new IllegalStateException(
          PrefetchFailure.message(List.of(paths), "Hibernate is not on the class path"));
    }
    try (Scope marked = LoadingAhead.PREFETCH.enter()) {
      OtherVersions.tolerate(() -> PathLoader.load(roots, List.of(paths)));
    }
  }

  private static boolean isHibernatePresent() {
    try {
      Class.forName("org.hibernate.Hibernate", false, Prefetch.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }
}
