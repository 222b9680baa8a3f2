package io.github.zenqueries.junit.internal.check;

import io.github.zenqueries.junit.internal.recording.FoldedQuery;
import io.github.zenqueries.junit.internal.recording.QueryRecording;
import io.github.zenqueries.junit.internal.report.QueryAssertionError;
import io.github.zenqueries.junit.internal.report.QueryReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The check of {@code assertNoQueryGrowth}: compares what one block ran at two data sizes. */
public record GrowthCheck(
    int smallSize, QueryRecording small, int largeSize, QueryRecording large) {
  /**
   * Fails if the total grew or any one statement did, since a cache that filled during the first
   * run can hide the growth from the total. Returns warnings about a pass.
   */
  public List<String> verify(boolean stackTraces) {
    if (small.seen() == 0 && large.seen() == 0) {
      throw new QueryAssertionError(
          "The block ran no query at size "
              + smallSize
              + " or at size "
              + largeSize
              + ", so growth cannot be measured. If it should run none, use assertNoQueries.");
    }
    Map<FoldedQuery.Key, FoldedQuery> before = small.folded();
    boolean totalGrew = large.count() > small.count();
    List<String> grown = new ArrayList<>();
    large
        .folded()
        .forEach(
            (key, later) -> {
              FoldedQuery earlier = before.get(key);
              long times = earlier == null ? 0 : earlier.times();
              if (later.times() > times && (totalGrew || later.times() > 1)) {
                grown.add(
                    QueryReport.entry(
                        "from " + times + " to " + later.times() + " times",
                        later.first(),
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
              + ".",
          grown.stream().limit(QueryReport.ENTRIES).collect(Collectors.joining())
              + QueryReport.more(grown.size() - QueryReport.ENTRIES));
    }
    List<String> doubts = new ArrayList<>(Doubts.aboutLoads(List.of(small, large)));
    if (small.count() == 0 && large.count() == 0) {
      doubts.add(
          "Neither run had a query" + large.filter().describe() + ", so no growth was measured.");
    }
    return doubts;
  }
}
