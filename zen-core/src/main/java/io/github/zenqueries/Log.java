package io.github.zenqueries;

import java.lang.System.Logger.Level;

/** The library's one logger, {@code io.github.zenqueries}. */
final class Log {
  private static final System.Logger LOGGER = System.getLogger("io.github.zenqueries");

  private Log() {}

  static void debug(String message, Throwable cause) {
    LOGGER.log(Level.DEBUG, message, cause);
  }

  static void info(String message) {
    LOGGER.log(Level.INFO, message);
  }

  static void warn(String message) {
    LOGGER.log(Level.WARNING, message);
  }

  static void warn(String message, Throwable cause) {
    LOGGER.log(Level.WARNING, message, cause);
  }
}
