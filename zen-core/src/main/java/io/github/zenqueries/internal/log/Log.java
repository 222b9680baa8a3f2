package io.github.zenqueries.internal.log;

import java.lang.System.Logger.Level;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The library's one logger, {@code io.github.zenqueries}. */
public final class Log {
  private static final System.Logger LOGGER = System.getLogger("io.github.zenqueries");
  private static final Set<String> SAID = ConcurrentHashMap.newKeySet();

  private Log() {}

  public static void debug(String message, Throwable cause) {
    LOGGER.log(Level.DEBUG, message, cause);
  }

  public static void info(String message) {
    LOGGER.log(Level.INFO, message);
  }

  public static void warn(String message) {
    LOGGER.log(Level.WARNING, message);
  }

  public static void warn(String message, Throwable cause) {
    LOGGER.log(Level.WARNING, message, cause);
  }

  /**
   * For a failure that would recur with every statement. The message is kept: put no data in it.
   */
  public static void warnOnce(String message, Throwable cause) {
    LOGGER.log(SAID.add(message) ? Level.WARNING : Level.DEBUG, message, cause);
  }
}
