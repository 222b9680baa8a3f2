package io.github.zenqueries.junit.internal.extension;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.QueryListener;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Violation;
import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.internal.check.BlindSpots;
import io.github.zenqueries.junit.internal.check.CountCheck;
import io.github.zenqueries.junit.internal.recording.QueryFilter;
import io.github.zenqueries.junit.internal.recording.QueryRecording;
import io.github.zenqueries.junit.internal.report.QueryAssertionError;
import io.github.zenqueries.junit.internal.report.QueryPrinter;
import io.github.zenqueries.junit.internal.report.QueryReport;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;

/** One run of a test method, checked as its annotations ask. */
final class WatchedTest implements QueryListener {
  private record Counter(CountCheck count, QueryRecording recording) {}

  private final TestAnnotations annotations;
  private final Consumer<String> reporter;
  private final QueryRecording everything = new QueryRecording(QueryFilter.EVERYTHING);
  private final RefusedQueries refusals = new RefusedQueries();
  private final List<Counter> counters;
  private final List<QueryListener> listeners = new ArrayList<>(List.of(everything));

  /** {@code reporter} gets the SQL of a test that failed. */
  WatchedTest(TestAnnotations annotations, Consumer<String> reporter) {
    this.annotations = annotations;
    this.reporter = reporter;
    this.counters =
        annotations.limits().stream()
            .map(limit -> new Counter(limit.count(), new QueryRecording(limit.filter())))
            .toList();
    counters.forEach(counter -> listeners.add(counter.recording()));
    if (annotations.print()) {
      listeners.add(new QueryPrinter(QueryFilter.EVERYTHING, annotations.stackTraces()));
    }
  }

  @Override
  public void onQuery(ExecutedQuery query) {
    listeners.forEach(listener -> listener.onQuery(query));
  }

  @Override
  public void onViolation(Violation violation) {
    refusals.add(violation);
  }

  void run(Zen.Task<Throwable> test) throws Throwable {
    try {
      try (Scope scope =
          annotations.allThreads() ? Zen.listenToAllThreads(this) : Zen.listen(this)) {
        test.run();
      }
      verifyRefusals();
      counters.forEach(
          counter -> counter.count().verify(counter.recording(), annotations.stackTraces()));
    } catch (TestAbortedException skipped) {
      throw skipped;
    } catch (Throwable failure) {
      attachSql(failure);
      throw failure;
    }
  }

  void requireGuard() {
    BlindSpots.requireGuard(everything);
  }

  private void verifyRefusals() {
    if (annotations.expectViolation() && refusals.count() == 0) {
      requireGuard();
      throw new AssertionError("The test has @ExpectViolation, but no query was refused.");
    }
    if (!annotations.expectViolation() && refusals.count() > 0) {
      throw new QueryAssertionError(
          "A ban refused "
              + ReportText.queries(refusals.count())
              + ", and the exception was caught. If the test means that to happen, add @ExpectViolation."
              + refusals.describe());
    }
  }

  /** Build tools show a suppressed exception, and IDEs and XML reports show the entry. */
  void attachSql(Throwable failure) {
    if ((everything.count() == 0 && refusals.count() == 0)
        || Stream.of(failure.getSuppressed()).anyMatch(SqlOfTest.class::isInstance)) {
      return;
    }
    String sql =
        "The test ran "
            + ReportText.queries(everything.count())
            + "."
            + QueryReport.statements(everything, annotations.stackTraces())
            + refusals.describe();
    reporter.accept(sql);
    if (!(failure instanceof QueryAssertionError)) {
      failure.addSuppressed(new SqlOfTest(sql));
    }
  }

  private static final class SqlOfTest extends Exception {
    private static final long serialVersionUID = 1L;

    SqlOfTest(String sql) {
      super(sql, null, false, false);
    }
  }
}
