package io.github.zenqueries.junit.internal.check;

import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.junit.internal.hibernate.EntityTables;
import io.github.zenqueries.junit.internal.recording.QueryRecording;
import io.github.zenqueries.junit.internal.report.QueryAssertionError;
import io.github.zenqueries.junit.internal.report.QueryReport;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.List;
import java.util.Set;

/** Fails an assertion that would otherwise pass only because its SQL could not be seen. */
public final class BlindSpots {
  private BlindSpots() {}

  /** Fails if no guarded DataSource exists, or the filter names an unknown DataSource or entity. */
  public static void requireGuard(QueryRecording recording) {
    Set<String> dataSources = recording.dataSources();
    if (dataSources.isEmpty()) {
      throw new QueryAssertionError(
          "No guarded DataSource exists, so no query can be seen. Give the code under test ZenDataSource.wrap(dataSource) or, with Spring Boot, add zen-spring, leave zen.enabled on, and use a test slice that has a DataSource.");
    }
    recording.filter().tables().forEach(EntityTables::requireMapped);
    for (String name : recording.filter().dataSources()) {
      if (!dataSources.contains(name)) {
        throw new QueryAssertionError(
            "No guarded DataSource is named "
                + ReportText.value(name)
                + ". The names are "
                + ReportText.values(List.copyOf(dataSources))
                + ".");
      }
    }
  }

  /** Fails if there were too many statements to keep. */
  public static void requireDetail(QueryRecording recording) {
    if (recording.count() > QueryCapture.LIMIT) {
      throw new QueryAssertionError(
          "Cannot compare the shape of "
              + ReportText.queries(recording.count())
              + ": detail is kept for the first "
              + QueryCapture.LIMIT
              + ". Narrow the check, or assert the count.",
          QueryReport.statements(recording, false));
    }
  }
}
