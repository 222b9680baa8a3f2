package io.github.zenqueries.internal.report;

import io.github.zenqueries.Scope;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.scope.GuardWork;
import java.util.List;
import java.util.function.Consumer;

/** Calls the application's listeners. */
public final class Listeners {
  private Listeners() {}

  /** Tells each listener. One that throws is logged and harms neither the others nor the caller. */
  public static <L> void tell(List<L> listeners, Consumer<L> tell) {
    if (listeners.isEmpty()) {
      return;
    }
    try (Scope scope = GuardWork.REPORTING.enter()) {
      for (L listener : listeners) {
        try {
          tell.accept(listener);
        } catch (Exception | AssertionError | LinkageError e) {
          Log.warn("Listener " + listener.getClass().getName() + " failed", e);
        }
      }
    }
  }
}
