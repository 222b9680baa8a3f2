package io.github.zenqueries.junit.internal.extension;

import io.github.zenqueries.Violation;
import io.github.zenqueries.junit.internal.report.QueryReport;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.LinkedHashMap;
import java.util.Map;

/** The statements and repeats that were refused during a test, folded by where they came from. */
final class RefusedQueries {
  private final Map<String, Integer> times = new LinkedHashMap<>();
  private long count;
  private long repeats;

  synchronized void add(Violation violation) {
    if (violation.outcome() != Violation.Outcome.REFUSED) {
      return;
    }
    count++;
    repeats += violation.repeats() > 0 ? 1 : 0;
    String text = violation.toString();
    if (times.size() < QueryReport.ENTRIES || times.containsKey(text)) {
      times.merge(text, 1, Integer::sum);
    }
  }

  synchronized long count() {
    return count;
  }

  /** Such as "A ban refused 2 queries". */
  synchronized String summary() {
    return repeats == count
        ? "A request was refused for a repeat"
        : "A ban refused " + ReportText.queries(count - repeats);
  }

  synchronized String describe() {
    StringBuilder text = new StringBuilder();
    times.forEach(
        (violation, n) ->
            text.append("\n\n  ")
                .append(ReportText.times(n))
                .append(": ")
                .append(violation.replace("\n", "\n  ")));
    return text + QueryReport.more(count - times.values().stream().mapToLong(n -> n).sum());
  }
}
