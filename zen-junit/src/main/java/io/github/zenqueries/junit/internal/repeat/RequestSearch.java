package io.github.zenqueries.junit.internal.repeat;

import io.github.zenqueries.Fix;
import io.github.zenqueries.internal.repeat.RepeatSearch;
import io.github.zenqueries.internal.repeat.RepeatSearch.Threshold;
import io.github.zenqueries.internal.repeat.Tally;
import io.github.zenqueries.internal.scope.LoadingAhead;
import io.github.zenqueries.junit.internal.report.QueryReport;
import io.github.zenqueries.junit.internal.sql.ClassifiedSql;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;

/** Searches the statements of one request, or all those that a test runs outside any request. */
final class RequestSearch {
  private static final Threshold REPEAT = new Threshold(2, 3);
  private static final Threshold NEVER = new Threshold(Integer.MAX_VALUE, Integer.MAX_VALUE);

  /** Lists of fewer keys get a warning: "in (?, ?)" in a loop is likelier an N+1 than a batch. */
  private static final int SMALL_CHUNK = 10;

  private final RepeatSearch selects = new RepeatSearch(REPEAT, true);
  private final RepeatSearch prefetches = new RepeatSearch(NEVER, true);

  // Weak, so that these forget what the searches forget.
  private final Map<Tally, Sample> samples = new WeakHashMap<>();
  private final Map<Tally, List<Fix>> fixes = new WeakHashMap<>();

  private final Set<Tally> shortLists = new LinkedHashSet<>();
  private final Set<Tally> frequentPrefetches = new LinkedHashSet<>();
  private final Set<Set<String>> batchedTables = new HashSet<>();

  void add(HeardStatement statement) {
    LoadingAhead ahead = LoadingAhead.current();
    if (ahead == LoadingAhead.BATCH) {
      batchedTables.add(ClassifiedSql.of(statement.query()).tables());
      return;
    }
    Tally tally = (ahead == LoadingAhead.PREFETCH ? prefetches : selects).add(statement);
    if (tally == null) {
      return;
    }
    samples.computeIfAbsent(tally, first -> Sample.of(statement.query()));
    if (ahead == LoadingAhead.PREFETCH) {
      note(frequentPrefetches, tally, tally.rounds() > 2);
    } else {
      note(shortLists, tally, tally.chunkSize() > 0 && tally.chunkSize() < SMALL_CHUNK);
      statement.query().fix().ifPresent(fix -> fixes.merge(tally, List.of(fix), this::merged));
    }
  }

  private static void note(Set<Tally> doubtful, Tally tally, boolean inDoubt) {
    if (!inDoubt) {
      doubtful.remove(tally);
    } else if (doubtful.size() < QueryReport.ENTRIES) {
      doubtful.add(tally);
    }
  }

  private List<Fix> merged(List<Fix> earlier, List<Fix> later) {
    return Fix.merge(Stream.concat(earlier.stream(), later.stream()).toList());
  }

  Collection<Repeat> repeats() {
    Map<Repeat.Key, Repeat> repeats = new LinkedHashMap<>();
    for (Tally tally : selects.repeats()) {
      if (!surroundsABatch(tally)) {
        Repeat repeat =
            new Repeat(
                Objects.requireNonNull(tally.cause()),
                tally.executions(),
                sampleOf(tally),
                fixes.getOrDefault(tally, List.of()));
        repeats.merge(repeat.key(), repeat, Repeat::plus);
      }
    }
    return repeats.values();
  }

  /**
   * Whether these are the two single loads that our batching leaves: the first, which runs before
   * batching starts, and that of one owner left over at the end.
   */
  private boolean surroundsABatch(Tally tally) {
    Sample first = sampleOf(tally);
    return tally.executions() == 2
        && first.origin().isLazyLoad()
        && batchedTables.contains(first.tables());
  }

  List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    for (Tally tally : frequentPrefetches) {
      doubts.add(doubt(tally, "Zen.prefetch ran a select", "Call it once, with all the roots."));
    }
    for (Tally tally : shortLists) {
      doubts.add(
          doubt(
              tally, "A select with a short list ran", "It was taken for the chunks of a batch."));
    }
    return doubts;
  }

  private String doubt(Tally tally, String what, String hint) {
    String origin = ReportText.line(sampleOf(tally).origin().toString());
    return what + " " + ReportText.times(tally.executions()) + " (" + origin + "). " + hint;
  }

  private Sample sampleOf(Tally tally) {
    return Objects.requireNonNull(samples.get(tally));
  }
}
