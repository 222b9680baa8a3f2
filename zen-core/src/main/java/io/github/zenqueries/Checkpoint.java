package io.github.zenqueries;

import io.github.zenqueries.internal.capture.ConnectionListener;
import io.github.zenqueries.internal.capture.Preparation;
import io.github.zenqueries.internal.capture.Subscription;
import io.github.zenqueries.internal.lazy.LazyLoads;
import io.github.zenqueries.internal.report.Listeners;
import io.github.zenqueries.internal.scope.GuardWork;
import io.github.zenqueries.internal.scope.OpenScope;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What every statement of one guarded DataSource passes on its way to the driver. The JDBC wrappers
 * call it; applications do not need this type.
 */
public final class Checkpoint {
  private static final Set<Checkpoint> ALIVE =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private final ZenPolicy policy;
  private final String dataSource;

  /** Makes the checkpoint of the DataSource with this name. */
  public Checkpoint(ZenPolicy policy, String dataSource) {
    this.policy = Objects.requireNonNull(policy, "policy");
    this.dataSource = Objects.requireNonNull(dataSource, "name");
    ALIVE.add(this);
  }

  /** The names of the guarded DataSources that exist in this JVM. */
  public static Set<String> dataSources() {
    synchronized (ALIVE) {
      return ALIVE.stream()
          .map(checkpoint -> checkpoint.dataSource)
          .collect(Collectors.toCollection(TreeSet::new));
    }
  }

  /** Whether any listener or capture may want bound values. */
  public boolean isRecording() {
    return Subscription.anyOpen() || !policy.queryListeners().isEmpty();
  }

  /** Whether a statement can go straight to the driver. This is the hot path. */
  public boolean isIdle() {
    return !isRecording() && OpenScope.isQuiet();
  }

  private List<QueryListener> listeners() {
    return isRecording()
        ? Stream.concat(
                policy.queryListeners().stream(),
                Subscription.inForce().stream().map(Subscription::listener))
            .toList()
        : List.of();
  }

  /**
   * Prepares a statement, which no ban refuses. Some databases reject bad SQL at this point, and
   * listeners then see it as an execution that failed.
   */
  public <T extends @Nullable Object> T prepare(
      @Nullable String sql, Connection connection, Zen.Call<T, SQLException> driver)
      throws SQLException {
    return sql == null || !isRecording() || Adapter.innermost(GuardWork.class) != null
        ? driver.call()
        : prepareAndRecord(sql, connection, driver);
  }

  private <T extends @Nullable Object> T prepareAndRecord(
      String sql, Connection connection, Zen.Call<T, SQLException> driver) throws SQLException {
    Preparation underway = Adapter.innermost(Preparation.class);
    if (underway != null) {
      underway.dataSources().add(dataSource);
      return driver.call();
    }
    Preparation preparation = new Preparation(new LinkedHashSet<>(List.of(dataSource)));
    long start = System.nanoTime();
    try (Scope scope = preparation.enter()) {
      return driver.call();
    } catch (SQLException rejection) {
      Duration time = Duration.ofNanos(System.nanoTime() - start);
      Origin origin = new Inspection(sql, connection, policy).origin();
      List<String> passed = List.copyOf(preparation.dataSources());
      ExecutedQuery query =
          new ExecutedQuery(sql, 0, List.of(), time, passed, rejection, origin, null);
      Listeners.tell(listeners(), listener -> ConnectionListener.tell(listener, query, connection));
      LazyLoads.statementFailed();
      throw rejection;
    }
  }

  /**
   * Judges, runs and records one execution.
   *
   * @param batchSize 0 unless this is a batch
   * @param parameters the bound values, one list for each entry of a batch
   * @throws QueriesDisabledException if the statement is refused
   */
  public <T extends @Nullable Object> T pass(
      String sql,
      int batchSize,
      List<List<@Nullable Object>> parameters,
      Zen.Call<T, SQLException> driver)
      throws SQLException {
    return pass(sql, batchSize, parameters, null, driver);
  }

  /** The same, with the driver's connection, which tells how the database quotes text. */
  public <T extends @Nullable Object> T pass(
      String sql,
      int batchSize,
      List<List<@Nullable Object>> parameters,
      @Nullable Connection connection,
      Zen.Call<T, SQLException> driver)
      throws SQLException {
    GuardWork underway = Adapter.innermost(GuardWork.class);
    if (underway != null) {
      underway.through(dataSource);
      return driver.call();
    }

    OpenScope.closeAbandoned();
    try {
      return inspectAndRun(sql, batchSize, parameters, connection, driver);
    } catch (SQLException | RuntimeException e) {
      LazyLoads.statementFailed();
      throw e;
    }
  }

  private <T extends @Nullable Object> T inspectAndRun(
      String sql,
      int batchSize,
      List<List<@Nullable Object>> parameters,
      @Nullable Connection connection,
      Zen.Call<T, SQLException> driver)
      throws SQLException {
    List<QueryListener> listeners = listeners();
    Inspection inspection = new Inspection(sql, connection, policy);
    Inspection.Judged judged = inspection.judge(!listeners.isEmpty() || policy.explainsEach());
    if (judged != null) {
      enforce(judged, listeners);
      List<String> batchable = inspection.batchable(judged);
      if (!batchable.isEmpty()) {
        LazyLoads.permitBatches(batchable, policy.batching.size());
      }
    }
    GuardWork execution = GuardWork.executing(dataSource);
    if (listeners.isEmpty()) {
      try (Scope scope = execution.enter()) {
        return driver.call();
      }
    }
    Origin origin = inspection.origin();
    Fix fix = origin.isLazyLoad() ? inspection.fix() : null;
    Exception failure = null;
    long start = System.nanoTime();
    try (Scope scope = execution.enter()) {
      return driver.call();
    } catch (SQLException | RuntimeException e) {
      failure = e;
      throw e;
    } finally {
      ExecutedQuery query =
          new ExecutedQuery(
              sql,
              batchSize,
              parameters,
              Duration.ofNanos(System.nanoTime() - start),
              execution.dataSources(),
              failure,
              origin,
              fix);
      Listeners.tell(listeners, listener -> ConnectionListener.tell(listener, query, connection));
    }
  }

  private void enforce(Inspection.Judged judged, List<QueryListener> listeners) {
    policy.report(judged.violation(), judged.verdict());
    Listeners.tell(listeners, listener -> listener.onViolation(judged.violation()));
    judged.enforce();
  }
}
