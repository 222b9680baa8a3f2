package io.github.zenqueries.junit.internal.repeat;

import io.github.zenqueries.junit.internal.report.QueryReport;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The repeats and doubts of any number of requests. What several have in common is told once. */
public final class RepeatReport {
  private static final int MOST_REPEATS = 1_000;

  private final Map<Repeat.Key, Repeat> repeats = new LinkedHashMap<>();
  private final Set<String> doubts = new LinkedHashSet<>();

  void add(RequestSearch request) {
    for (Repeat repeat : request.repeats()) {
      if (repeats.size() < MOST_REPEATS || repeats.containsKey(repeat.key())) {
        repeats.merge(repeat.key(), repeat, Repeat::orWorse);
      }
    }
    if (doubts.size() < QueryReport.ENTRIES) {
      doubts.addAll(request.doubts());
    }
  }

  RepeatReport copy() {
    RepeatReport copy = new RepeatReport();
    copy.repeats.putAll(repeats);
    copy.doubts.addAll(doubts);
    return copy;
  }

  public int count() {
    return repeats.size();
  }

  public List<String> doubts() {
    return List.copyOf(doubts);
  }

  /** The entries and their fixes, starting with a line break. */
  public String describe(boolean stackTraces) {
    return repeats.values().stream()
            .limit(QueryReport.ENTRIES)
            .map(repeat -> repeat.describe(stackTraces))
            .collect(Collectors.joining())
        + QueryReport.more(repeats.size() - QueryReport.ENTRIES)
        + "\n\n  To fix it"
        + FixRows.of(repeats.values());
  }
}
