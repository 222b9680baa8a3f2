package io.github.zenqueries.spring;

/** The library's one logger. */
final class Log {
  private static final System.Logger LOGGER = System.getLogger("io.github.zenqueries");

  private Log() {}

  static void warn(String message) {
    LOGGER.log(System.Logger.Level.WARNING, message);
  }
}
