package io.github.zenqueries.junit.internal.check;

import io.github.zenqueries.junit.internal.recording.QueryFilter;
import io.github.zenqueries.junit.internal.recording.QueryRecording;
import io.github.zenqueries.junit.internal.repeat.RepeatFinder;
import io.github.zenqueries.junit.internal.repeat.RepeatReport;
import io.github.zenqueries.junit.internal.report.QueryAssertionError;
import java.util.ArrayList;
import java.util.List;

/**
 * The check of one {@code assertNoRepeatedQueries}. Its recording feeds a {@link RepeatFinder},
 * since a cause can be named only while its statement is running.
 */
public final class RepeatCheck implements Check {
  private final RepeatFinder finder = new RepeatFinder();

  @Override
  public QueryRecording newRecording(QueryFilter filter) {
    return QueryRecording.passingOn(filter, finder);
  }

  @Override
  public List<String> verify(QueryRecording recording, boolean stackTraces) {
    RepeatReport report = finder.report();
    if (report.count() > 0) {
      throw new QueryAssertionError(
          "Expected no repeated queries"
              + recording.filter().describe()
              + ", but "
              + report.count()
              + (report.count() == 1 ? " was repeated." : " were repeated."),
          report.describe(stackTraces));
    }
    List<String> doubts = new ArrayList<>(Doubts.aboutLoads(List.of(recording)));
    doubts.addAll(report.doubts());
    return doubts;
  }
}
