package io.github.zenqueries.junit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Compares what one block ran at two data sizes. */
record Growth(int smallSize, Recording small, int largeSize, Recording large) {
  /**
   * Fails if the total grew or any one statement did, since a cache that filled during the first
   * run can hide the growth from the total.
   */
  void verify(boolean stackTraces) {
    Map<Repeat.Key, Repeat> before = small.repeats();
    boolean totalGrew = large.count() > small.count();
    List<String> grown = new ArrayList<>();
    large
        .repeats()
        .forEach(
            (key, repeat) -> {
              Repeat earlier = before.get(key);
              long times = earlier == null ? 0 : earlier.times();
              if (repeat.times() > times && (totalGrew || repeat.times() > 1)) {
                grown.add(
                    Report.entry(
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
              + grown.stream().limit(Report.ENTRIES).collect(Collectors.joining())
              + Report.more(grown.size() - Report.ENTRIES));
    }
  }
}
