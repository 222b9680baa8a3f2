package io.github.zenqueries;

import io.github.zenqueries.internal.capture.ConnectionListener;
import io.github.zenqueries.internal.capture.Preparation;
import io.github.zenqueries.internal.report.Listeners;
import io.github.zenqueries.internal.scope.GuardWork;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls the driver for a statement that is let through, and tells listeners and captures of it. */
record QueryRecorder(String dataSource, List<QueryListener> listeners) {
  <T extends @Nullable Object> T run(
      Execution execution,
      Explanation explanation,
      int batchSize,
      List<List<@Nullable Object>> parameters,
      Zen.Call<T, SQLException> driver)
      throws SQLException {
    GuardWork running = GuardWork.executing(dataSource);
    if (listeners.isEmpty()) {
      try (Scope scope = running.enter()) {
        return driver.call();
      }
    }
    Origin origin = explanation.origin();
    Fix fix = origin.isLazyLoad() ? explanation.fix() : null;
    Exception failure = null;
    long start = System.nanoTime();
    try (Scope scope = running.enter()) {
      return driver.call();
    } catch (SQLException | RuntimeException e) {
      failure = e;
      throw e;
    } finally {
      Duration time = Duration.ofNanos(System.nanoTime() - start);
      tell(
          execution,
          new ExecutedQuery(
              execution.sql,
              batchSize,
              parameters,
              time,
              running.dataSources(),
              failure,
              origin,
              fix));
    }
  }

  /** Tells of a statement that the database has rejected while it was being prepared. */
  void rejected(Execution execution, Preparation preparation, SQLException rejection) {
    tell(
        execution,
        new ExecutedQuery(
            execution.sql,
            0,
            List.of(),
            Duration.ofNanos(System.nanoTime() - preparation.startNanos()),
            List.copyOf(preparation.dataSources()),
            rejection,
            new Explanation(execution).origin(),
            null));
  }

  private void tell(Execution execution, ExecutedQuery query) {
    Listeners.tell(
        listeners, listener -> ConnectionListener.tell(listener, query, execution.connection));
  }
}
