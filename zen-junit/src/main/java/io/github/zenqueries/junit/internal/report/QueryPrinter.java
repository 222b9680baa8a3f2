package io.github.zenqueries.junit.internal.report;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.internal.capture.ConnectionListener;
import io.github.zenqueries.junit.internal.recording.QueryFilter;
import io.github.zenqueries.junit.internal.sql.ClassifiedSql;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.sql.Connection;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes each statement to standard output when it has run, and the total at the end. */
public final class QueryPrinter implements ConnectionListener {
  private final QueryFilter filter;
  private final boolean stackTraces;
  private final boolean runnable;
  private long count;
  private Duration time = Duration.ZERO;

  /** With {@code runnable}, the output is a script: whole statements, and all else in comments. */
  public QueryPrinter(QueryFilter filter, boolean stackTraces, boolean runnable) {
    this.filter = filter;
    this.stackTraces = stackTraces;
    this.runnable = runnable;
  }

  @Override
  public synchronized void onQuery(ExecutedQuery query, @Nullable Connection connection) {
    if (!filter.accepts(query, ClassifiedSql.of(query))) {
      return;
    }
    count++;
    time = time.plus(query.duration());
    String heading =
        milliseconds(query.duration())
            + " on "
            + ReportText.line(query.dataSource())
            + ", "
            + QueryReport.origin(query);
    System.out.println(
        runnable
            ? comment(heading + QueryReport.outcome(query, stackTraces))
                + "\n"
                + RunnableSql.of(query, SqlLiterals.of(connection))
            : heading + QueryReport.details(query, stackTraces));
  }

  /** A printer that is narrowed to something that did not happen stays silent. */
  public synchronized void printTotal() {
    if (count > 0 || filter.equals(QueryFilter.EVERYTHING)) {
      String total = count + (count == 1 ? " query in " : " queries in ") + milliseconds(time);
      System.out.println(runnable ? comment(total) : total);
    }
  }

  private static String comment(String text) {
    return "-- " + text.replace("\n", "\n-- ");
  }

  private static String milliseconds(Duration duration) {
    return String.format(Locale.ROOT, "%.2f ms", duration.toNanos() / 1e6);
  }
}
