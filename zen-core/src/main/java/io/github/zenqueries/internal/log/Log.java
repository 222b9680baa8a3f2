package io.github.zenqueries.internal.log;

import io.github.zenqueries.Scope;
import io.github.zenqueries.internal.scope.GuardWork;
import java.lang.System.Logger.Level;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The library's one logger, {@code io.github.zenqueries}. */
public final class Log {
  static final String NAME = "io.github.zenqueries";

  private static final System.Logger LOGGER = System.getLogger(NAME);
  private static final Set<String> SAID = ConcurrentHashMap.newKeySet();

  private Log() {}

  public static void debug(String message, Throwable cause) {
    log(Level.DEBUG, message, cause);
  }

  public static void info(String message) {
    log(Level.INFO, message, null);
  }

  public static void warn(String message) {
    log(Level.WARNING, message, null);
  }

  public static void warn(String message, Throwable cause) {
    log(Level.WARNING, message, cause);
  }

  /**
   * Warns the first time, and logs the same message at DEBUG afterwards. Messages are remembered
   * for good, so they must hold no data.
   */
  public static void warnOnce(String message, Throwable cause) {
    log(SAID.add(message) ? Level.WARNING : Level.DEBUG, message, cause);
  }

  /**
   * Runs a step that must not fail the statement. If it throws, this returns null and warns once
   * with {@code loss}, such as "Could not find the path to a lazy load".
   */
  public static <T> @Nullable T attempt(String loss, Supplier<@Nullable T> step) {
    try {
      return step.get();
    } catch (RuntimeException | LinkageError e) {
      warnOnce(loss, e);
      return null;
    }
  }

  /** Like {@link #attempt(String, Supplier)}, but returns {@code otherwise} in place of null. */
  public static <T> T attempt(String loss, Supplier<T> step, T otherwise) {
    T result = attempt(loss, step);
    return result != null ? result : otherwise;
  }

  /** A handler may write to a guarded database. Judging that would log again, without end. */
  private static void log(Level level, String message, @Nullable Throwable cause) {
    if (LOGGER.isLoggable(level)) {
      try (Scope scope = GuardWork.REPORTING.enter()) {
        LOGGER.log(level, message, cause);
      }
    }
  }
}
