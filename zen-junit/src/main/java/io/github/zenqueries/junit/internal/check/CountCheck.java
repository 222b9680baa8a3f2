package io.github.zenqueries.junit.internal.check;

import io.github.zenqueries.junit.internal.recording.QueryRecording;
import io.github.zenqueries.junit.internal.report.QueryAssertionError;
import io.github.zenqueries.junit.internal.report.QueryReport;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.List;

/** The check of {@code assertNumQueries}, or of {@code assertMaxQueries} if not {@code exact}. */
public record CountCheck(int limit, boolean exact) implements Check {
  public CountCheck {
    if (limit < 0) {
      throw new IllegalArgumentException("A number of queries cannot be negative: " + limit);
    }
  }

  public static CountCheck exactly(int expected) {
    return new CountCheck(expected, true);
  }

  public static CountCheck atMost(int max) {
    return new CountCheck(max, false);
  }

  @Override
  public List<String> verify(QueryRecording recording, boolean stackTraces) {
    long actual = recording.count();
    if (actual > limit || (exact && actual < limit)) {
      throw new QueryAssertionError(
          "Expected "
              + (exact || limit == 0 ? "" : "at most ")
              + ReportText.queries(limit)
              + recording.filter().describe()
              + ", but "
              + actual
              + " ran.",
          QueryReport.statements(recording, stackTraces));
    }
    return List.of();
  }
}
