package io.github.zenqueries.internal.log;

import io.github.zenqueries.Scope;
import io.github.zenqueries.internal.scope.GuardWork;
import java.util.List;
import java.util.Objects;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * Logs while the application ends. By then java.util.logging may have lost its handlers: its own
 * shutdown hook removes them, and Spring Boot removes its bridge before it closes beans. So this
 * keeps the handlers that were there when it was made.
 */
public final class ShutdownLog {
  private final Logger logger = Logger.getLogger(Log.NAME);
  private final List<Handler> handlers = isTheBackEnd() ? handlersNow() : List.of();
  private final boolean wanted = logger.isLoggable(Level.INFO);

  public void info(String message) {
    if (handlers.isEmpty() || (!isExiting() && handlersNow().containsAll(handlers))) {
      Log.info(message);
    } else if (wanted) {
      LogRecord line = new LogRecord(Level.INFO, message);
      line.setLoggerName(Log.NAME);
      try (Scope scope = GuardWork.REPORTING.enter()) {
        handlers.forEach(handler -> handler.publish(line));
      }
    }
  }

  private List<Handler> handlersNow() {
    return Stream.iterate(
            logger, Objects::nonNull, each -> each.getUseParentHandlers() ? each.getParent() : null)
        .flatMap(each -> Stream.of(each.getHandlers()))
        .toList();
  }

  private static boolean isTheBackEnd() {
    return System.LoggerFinder.getLoggerFinder().getClass().getModule() == Logger.class.getModule();
  }

  /**
   * True once shutdown hooks run. They run concurrently, so the logger's handlers could be removed
   * between our check and our message.
   */
  private static boolean isExiting() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException shutdownInProgress) {
      return true;
    }
  }
}
