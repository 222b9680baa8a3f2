package io.github.zenqueries.junit.internal.check;

import io.github.zenqueries.junit.internal.recording.FoldedQuery;
import io.github.zenqueries.junit.internal.recording.QueryRecording;
import io.github.zenqueries.junit.internal.report.QueryAssertionError;
import io.github.zenqueries.junit.internal.report.QueryReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Compares what one block ran at two data sizes. */
public record GrowthCheck(
    int smallSize, QueryRecording small, int largeSize, QueryRecording large) {
  /**
   * Fails if the total grew or any one statement did, since a cache that filled during the first
   * run can hide the growth from the total.
   */
  public void verify(boolean stackTraces) {
    Map<FoldedQuery.Key, FoldedQuery> before = small.repeats();
    boolean totalGrew = large.count() > small.count();
    List<String> grown = new ArrayList<>();
    large
        .repeats()
        .forEach(
            (key, repeat) -> {
              FoldedQuery earlier = before.get(key);
              long times = earlier == null ? 0 : earlier.times();
              if (repeat.times() > times && (totalGrew || repeat.times() > 1)) {
                grown.add(
                    QueryReport.entry(
                        "from " + times + " to " + repeat.times() + " times",
                        repeat.first(),
                        stackTraces));
              }
            });
    if (totalGrew || !grown.isEmpty()) {
      throw new QueryAssertionError(
          "Queries"
              + large.filter().describe()
              + " grow with the data: "
              + small.count()
              + " ran at size "
              + smallSize
              + ", and "
              + large.count()
              + " at size "
              + largeSize
              + "."
              + grown.stream().limit(QueryReport.ENTRIES).collect(Collectors.joining())
              + QueryReport.more(grown.size() - QueryReport.ENTRIES));
    }
  }
}
