package io.github.zenqueries.junit.internal.report;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.junit.internal.recording.FoldedQuery;
import io.github.zenqueries.junit.internal.recording.QueryRecording;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out statements for failures and for printing. */
public final class QueryReport {
  /** How many entries a list shows. */
  public static final int ENTRIES = 20;

  private static final int BATCH_ROWS = 3;

  private QueryReport() {}

  /**
   * Lists a recording, with identical statements from one place as one entry. Past {@link
   * #ENTRIES}, it keeps those that failed, and then the most frequent.
   */
  public static String statements(QueryRecording recording, boolean stackTraces) {
    List<FoldedQuery> folded = new ArrayList<>(recording.folded().values());
    List<FoldedQuery> failedLastFirst = new ArrayList<>(folded);
    failedLastFirst.removeIf(query -> query.first().failure().isEmpty());
    Collections.reverse(failedLastFirst);
    folded.retainAll(
        Stream.concat(
                failedLastFirst.stream(),
                folded.stream().sorted(Comparator.comparingLong(FoldedQuery::times).reversed()))
            .distinct()
            .limit(ENTRIES)
            .collect(Collectors.toSet()));

    StringBuilder text = new StringBuilder();
    long hidden = recording.count();
    for (FoldedQuery query : folded) {
      text.append(entry(ReportText.times(query.times()), query.first(), stackTraces));
      hidden -= query.times();
    }
    return text + more(hidden);
  }

  /** An empty line, a heading that ends in the origin, and the details. */
  public static String entry(String heading, ExecutedQuery query, boolean stackTraces) {
    return "\n\n  " + heading + ", " + origin(query) + details(query, stackTraces);
  }

  public static String more(long hidden) {
    return hidden > 0 ? "\n\n  and " + hidden + " more, not shown" : "";
  }

  public static String origin(ExecutedQuery query) {
    return ReportText.line(query.origin().toString());
  }

  public static String details(ExecutedQuery query, boolean stackTraces) {
    StringBuilder text = new StringBuilder(ReportText.row("sql", ReportText.line(query.sql())));
    if (query.batchSize() > 0) {
      text.append(ReportText.row("batch", batch(query)));
    } else if (!query.parameters().isEmpty()) {
      text.append(ReportText.row("parameters", ReportText.values(query.parameters())));
    }
    return text + outcome(query, stackTraces);
  }

  /** The "failed" row and the stack trace, where there are any. */
  static String outcome(ExecutedQuery query, boolean stackTraces) {
    return query
            .failure()
            .map(e -> ReportText.row("failed", ReportText.line(e.toString())))
            .orElse("")
        + (stackTraces ? StackText.folded(query.stackTrace()) : "");
  }

  private static String batch(ExecutedQuery query) {
    List<String> rows =
        query.batchParameters().stream().limit(BATCH_ROWS).map(ReportText::values).toList();
    return "size "
        + query.batchSize()
        + (rows.isEmpty() ? "" : ": " + String.join(", ", rows))
        + (!rows.isEmpty() && query.batchSize() > rows.size() ? ", ..." : "");
  }
}
