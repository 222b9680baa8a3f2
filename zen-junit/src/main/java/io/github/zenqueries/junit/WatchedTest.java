package io.github.zenqueries.junit;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.QueryListener;
import io.github.zenqueries.Violation;
import io.github.zenqueries.Zen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;

/** One run of a test method, checked as its annotations ask. */
final class WatchedTest implements QueryListener {
  private record Counter(Count count, Recording recording) {}

  private final Annotations annotations;
  private final Consumer<String> reporter;
  private final Recording everything = new Recording(Filter.EVERYTHING);
  private final Refusals refusals = new Refusals();
  private final List<Counter> counters;
  private final List<QueryListener> listeners = new ArrayList<>(List.of(everything));

  /** {@code reporter} gets the SQL of a test that failed. */
  WatchedTest(Annotations annotations, Consumer<String> reporter) {
    this.annotations = annotations;
    this.reporter = reporter;
    this.counters =
        annotations.limits().stream()
            .map(limit -> new Counter(limit.count(), new Recording(limit.filter())))
            .toList();
    counters.forEach(counter -> listeners.add(counter.recording()));
    if (annotations.print()) {
      listeners.add(new Printer(Filter.EVERYTHING, annotations.stackTraces()));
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
      (annotations.allThreads() ? QueryCheck.DEFAULT.onAllThreads() : QueryCheck.DEFAULT)
          .run(test, this);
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
    everything.requireGuard();
  }

  private void verifyRefusals() {
    if (annotations.expectViolation() && refusals.count() == 0) {
      requireGuard();
      throw new AssertionError("The test has @ExpectViolation, but no query was refused.");
    }
    if (!annotations.expectViolation() && refusals.count() > 0) {
      throw new QueryAssertionError(
          "A ban refused "
              + Text.queries(refusals.count())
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
            + Text.queries(everything.count())
            + "."
            + Report.statements(everything, annotations.stackTraces())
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
