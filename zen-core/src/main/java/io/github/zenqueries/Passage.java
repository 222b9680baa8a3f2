package io.github.zenqueries;

import io.github.zenqueries.internal.log.Log;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Marks the guard's own work, so that a statement met during it is not judged a second time. */
final class Passage implements Adapter {
  /** Adapters are being asked. No SQL may run on their behalf. */
  static final Passage DESCRIBING = new Passage(List.of());

  /** Listeners are being told. Their SQL runs unguarded and unseen. */
  static final Passage REPORTING = new Passage(List.of());

  private final List<String> dataSources;

  private Passage(List<String> dataSources) {
    this.dataSources = dataSources;
  }

  /** A statement is on its way to the driver, perhaps through further guarded DataSources. */
  static Passage executing(String dataSource) {
    return new Passage(new ArrayList<>(List.of(dataSource)));
  }

  void through(String dataSource) {
    if (this == DESCRIBING) {
      throw new IllegalStateException("No SQL may run while a statement is being described");
    }
    if (this != REPORTING && !dataSources.contains(dataSource)) {
      dataSources.add(dataSource);
    }
  }

  List<String> dataSources() {
    return dataSources;
  }

  /** Tells each listener. One that throws is logged and harms neither the others nor the caller. */
  static <L> void report(List<L> listeners, Consumer<L> tell) {
    if (listeners.isEmpty()) {
      return;
    }
    try (Scope scope = REPORTING.enter()) {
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
