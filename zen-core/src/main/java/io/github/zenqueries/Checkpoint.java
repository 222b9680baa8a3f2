package io.github.zenqueries;

import io.github.zenqueries.internal.capture.Preparation;
import io.github.zenqueries.internal.capture.Subscription;
import io.github.zenqueries.internal.lazy.LazyLoads;
import io.github.zenqueries.internal.repeat.SelectForm;
import io.github.zenqueries.internal.scope.GuardWork;
import io.github.zenqueries.internal.scope.OpenScope;
import io.github.zenqueries.internal.scope.Request;
import io.github.zenqueries.internal.site.PlaceAndCause;
import io.github.zenqueries.internal.verdict.Verdict;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What every statement of one guarded DataSource passes on its way to the driver. The JDBC wrappers
 * call it; applications do not need this type.
 *
 * <p>A statement that is not {@linkplain #isIdle() idle} takes one pass: site, verdict,
 * explanation, report, and then either the driver or a refusal. Each step takes what the earlier
 * ones returned. One that is no violation goes to {@link RequestRepeats} instead, if repeats are
 * watched.
 */
public final class Checkpoint {
  private static final Set<Checkpoint> ALIVE =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private final ZenPolicy policy;
  private final String dataSource;
  private final boolean watchesRequests;

  /** Makes the checkpoint of the DataSource with this name. */
  public Checkpoint(ZenPolicy policy, String dataSource) {
    this.policy = Objects.requireNonNull(policy, "policy");
    this.dataSource = Objects.requireNonNull(dataSource, "name");
    this.watchesRequests = policy.repeatsMode() != RepeatsMode.OFF;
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
    return Subscription.anyOpen() || !policy.queryListeners.isEmpty();
  }

  /** Like {@link #isRecording()}, but also true where values tell a repeat from paging. */
  public boolean wantsValuesOf(String sql) {
    return isRecording() || (watchesRequests && SelectForm.mayBe(sql));
  }

  /** Whether a statement can go straight to the driver. This is the hot path. */
  public boolean isIdle() {
    return !isRecording() && OpenScope.isQuiet() && (!watchesRequests || Request.current() == null);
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
    Preparation preparation =
        new Preparation(new LinkedHashSet<>(List.of(dataSource)), System.nanoTime());
    try (Scope scope = preparation.enter()) {
      return driver.call();
    } catch (SQLException rejection) {
      new QueryRecorder(dataSource, policy.captures())
          .rejected(new Execution(sql, connection, Checkpoint.class), preparation, rejection);
      LazyLoads.statementFailed();
      throw rejection;
    }
  }

  /**
   * Takes one execution on its way, and calls the driver unless it is refused.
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
      if (!isRecording() && OpenScope.isQuiet()) { // there is nothing to judge or to record
        watch(sql, batchSize, parameters, connection);
        try (Scope running = GuardWork.executing(dataSource).enter()) {
          return driver.call();
        }
      }
      Execution execution = new Execution(sql, connection, Checkpoint.class);
      Explanation explanation = new Explanation(execution);
      List<QueryListener> listeners = policy.captures();
      if (!check(execution, explanation, listeners)) {
        watch(sql, batchSize, parameters, connection);
      }
      return new QueryRecorder(dataSource, listeners)
          .run(execution, explanation, batchSize, parameters, driver);
    } catch (SQLException | RuntimeException e) {
      LazyLoads.statementFailed();
      throw e;
    }
  }

  private void watch(
      String sql,
      int batchSize,
      List<List<@Nullable Object>> parameters,
      @Nullable Connection connection) {
    if (watchesRequests && batchSize == 0) {
      List<@Nullable Object> values = parameters.isEmpty() ? List.of() : parameters.get(0);
      RequestRepeats.watch(policy, new WatchedStatement(sql, values, connection, dataSource));
    }
  }

  /** Returns if the statement may run: true if it is a violation that was let through. */
  private boolean check(
      Execution execution, Explanation explanation, List<QueryListener> listeners) {
    OpenScope ban;
    Verdict verdict;
    Violation violation;
    try (Scope describing = GuardWork.DESCRIBING.enter()) {
      ban = execution.banUnder(policy.rules);
      if (ban == null) {
        return false;
      }
      List<Site> sites = execution.sites();
      verdict = policy.verdict(execution, sites);
      violation =
          policy.reports.explain(
              execution,
              explanation,
              PlaceAndCause.joined(sites),
              verdict,
              ban,
              !listeners.isEmpty());
    }
    policy.reports.add(execution, violation, verdict, ban, listeners);
    if (verdict == Verdict.REFUSE) {
      throw Reports.refusal(violation, ban);
    }
    return true;
  }
}
