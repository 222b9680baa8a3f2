package io.github.zenqueries.internal.lazy;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Implements {@code Zen.fetch}: loads a proxy or collection now, with {@code Hibernate.initialize}
 * where Hibernate is present.
 */
public final class Fetcher {
  private static final @Nullable Method INITIALIZE = findInitialize();

  private Fetcher() {}

  public static void fetch(@Nullable Object value) {
    if (value == null) {
      return;
    }
    initialize(value);
    // Iterate rather than ask for the size, which a lazy collection may answer with a count query.
    if (value instanceof Map<?, ?> map) {
      map.entrySet().iterator().forEachRemaining(entry -> {});
    } else if (value instanceof Collection<?> collection) {
      collection.iterator().forEachRemaining(element -> {});
    }
  }

  private static void initialize(Object value) {
    if (INITIALIZE == null) {
      return;
    }
    try {
      INITIALIZE.invoke(null, value);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException("Hibernate.initialize failed", e);
    }
  }

  private static @Nullable Method findInitialize() {
    try {
      return Class.forName("org.hibernate.Hibernate", false, Fetcher.class.getClassLoader())
          .getMethod("initialize", Object.class);
    } catch (ReflectiveOperationException | LinkageError absent) {
      return null;
    }
  }
}
