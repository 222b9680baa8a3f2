package io.github.zenqueries.junit.internal.extension;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.QueryListener;
import io.github.zenqueries.Violation;
import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.internal.check.BlindSpots;
import io.github.zenqueries.junit.internal.check.Conclusion;
import io.github.zenqueries.junit.internal.check.RunningTest;
import io.github.zenqueries.junit.internal.extension.TestAnnotations.Assertion;
import io.github.zenqueries.junit.internal.recording.QueryFilter;
import io.github.zenqueries.junit.internal.recording.QueryRecording;
import io.github.zenqueries.junit.internal.recording.Watch;
import io.github.zenqueries.junit.internal.report.QueryAssertionError;
import io.github.zenqueries.junit.internal.report.QueryPrinter;
import io.github.zenqueries.junit.internal.report.QueryReport;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.opentest4j.TestAbortedException;

/**
 * One run of an annotated test method. {@link ZenExtension} hands it the method, and it records the
 * SQL, runs the checks, and attaches the SQL to a failure.
 */
final class WatchedTest implements QueryListener {

  private final TestAnnotations annotations;
  private final ExtensionContext context;
  private final QueryRecording everything = new QueryRecording(QueryFilter.EVERYTHING);
  private final RefusedQueries refusals = new RefusedQueries();
  private final List<Assertion> assertions;

  WatchedTest(ExtensionContext context) {
    this.annotations = new TestAnnotations(context);
    this.context = context;
    this.assertions = annotations.assertions();
  }

  @Override
  public void onQuery(ExecutedQuery query) {}

  @Override
  public void onViolation(Violation violation) {
    refusals.add(violation);
  }

  /** Runs and checks the test. {@code captured} is true if it takes a {@code QueryCapture}. */
  void run(Zen.Task<Throwable> test, boolean captured) throws Throwable {
    try {
      new RunningTest(
              annotations.watching(), warning -> context.publishReportEntry("warning", warning))
          .around(
              () -> {
                watch(test);
                verify(captured);
              });
    } catch (TestAbortedException skipped) {
      throw skipped;
    } catch (Throwable failure) {
      attachSql(failure);
      throw failure;
    }
  }

  private void watch(Zen.Task<Throwable> test) throws Throwable {
    List<QueryRecording> recordings =
        Stream.concat(Stream.of(everything), assertions.stream().map(Assertion::recording))
            .toList();
    QueryPrinter printer =
        new QueryPrinter(
            QueryFilter.EVERYTHING, annotations.stackTraces(), annotations.runnableSql());
    List<QueryListener> others = annotations.print() ? List.of(this, printer) : List.of(this);
    try (Watch watch = new Watch(annotations.watching(), recordings, others)) {
      test.run();
      watch.finish();
    } finally {
      if (annotations.print()) {
        printer.printTotal();
      }
    }
  }

  private void verify(boolean captured) {
    String name =
        context
            .getTestMethod()
            .map(method -> method.getDeclaringClass().getName() + "." + method.getName())
            .orElse(context.getDisplayName());
    verifyRefusals();
    for (Assertion assertion : assertions) {
      new Conclusion(null, name)
          .of(
              List.of(assertion.recording()),
              () -> assertion.check().verify(assertion.recording(), annotations.stackTraces()));
    }
    if (captured) {
      BlindSpots.requireGuard(everything);
    }
    if (assertions.isEmpty() && (captured || annotations.print())) {
      Conclusion.warnOfUnseen(everything, name);
    }
  }

  private void verifyRefusals() {
    if (annotations.expectViolation() && refusals.count() == 0) {
      BlindSpots.requireGuard(everything);
      throw new AssertionError("The test has @ExpectViolation, but no query was refused.");
    }
    if (!annotations.expectViolation() && refusals.count() > 0) {
      throw new QueryAssertionError(
          refusals.summary()
              + ", and the exception was caught. If the test means that to happen, add @ExpectViolation.",
          refusals.describe());
    }
  }

  /**
   * Adds the test's SQL to a failure twice: as a suppressed exception, which build tools show, and
   * as a report entry, which IDEs and XML reports show.
   */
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
    context.publishReportEntry("sql", sql);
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
