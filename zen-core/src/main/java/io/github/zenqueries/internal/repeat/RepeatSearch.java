package io.github.zenqueries.internal.repeat;

import java.lang.StackWalker.StackFrame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides what is a repeat: one association loaded owner by owner, or one select run again and
 * again from the same chain of the application's calls. Each request that is watched has one, and
 * so has {@code assertNoRepeatedQueries}. Its memory is bounded, and it is not thread-safe.
 *
 * <p>Finding a {@link Source} walks the stack, so a search that is not exact saves on it twice. A
 * select's first execution is put down to the source of its second. And once a select has been
 * traced 20 times and its latest source is settled, it is traced only each time that its count has
 * doubled.
 */
public final class RepeatSearch {
  /**
   * How many rounds make a repeat.
   *
   * @param timesIfAlike for a query whose values never change
   */
  public record Threshold(int times, int timesIfAlike) {}

  private static final int MOST_SELECTS = 2_000;
  private static final int MOST_SOURCES = 50;
  private static final int MOST_REPEATS = 200;
  private static final int ALWAYS_TRACED = 20;

  private record Key(long fingerprint, String dataSource) {}

  /** What is known of one select. */
  private static final class Seen {
    final Map<Source, Tally> bySource = new HashMap<>(2);
    long executions;
    long lastTraced;
    @Nullable Values untraced;
    @Nullable Tally latest;
  }

  private final Threshold threshold;
  private final boolean exact;

  /** The one that ran longest ago comes first. */
  private final Map<Key, Seen> selects = new LinkedHashMap<>(32, 0.75f, true);

  private final List<Tally> repeats = new ArrayList<>();

  /** With {@code exact}, every execution is traced to its source. */
  public RepeatSearch(Threshold threshold, boolean exact) {
    this.threshold = threshold;
    this.exact = exact;
  }

  /** Returns the tally that counts this statement. Null if it is no select, or not yet traced. */
  public @Nullable Tally add(Sighting select) {
    SelectForm form = SelectForm.of(select.sql(), select::isMySql);
    if (form == null) {
      return null;
    }
    Values values = Values.of(form, select.parameters());
    Seen seen = seen(new Key(form.fingerprint(), select.dataSource()));
    // With a threshold of two, the guess about the first execution would be the whole evidence.
    if (++seen.executions == 1 && !exact && threshold.times() > 2) {
      seen.untraced = values;
      return null;
    }
    Tally tally = tallyOf(seen, select);
    if (seen.untraced != null) {
      tally.add(seen.untraced);
      seen.untraced = null;
    }
    tally.add(values);
    if (tally.cause == null && tally.reaches(threshold) && repeats.size() < MOST_REPEATS) {
      tally.cause = CauseFinder.of(select, tally.source.kind(), tally.varied());
      repeats.add(tally);
    }
    return tally;
  }

  private Seen seen(Key key) {
    Seen seen = selects.computeIfAbsent(key, first -> new Seen());
    if (selects.size() > MOST_SELECTS) {
      selects.remove(selects.keySet().iterator().next());
    }
    return seen;
  }

  private Tally tallyOf(Seen seen, Sighting select) {
    Tally latest = seen.latest;
    if (!exact
        && latest != null
        && latest.isSettled()
        && seen.executions > ALWAYS_TRACED
        && seen.executions <= 2 * seen.lastTraced) {
      return latest;
    }
    if (seen.bySource.size() == MOST_SOURCES) {
      seen.bySource.values().removeIf(tally -> tally.cause == null);
    }
    Tally tally =
        seen.bySource.computeIfAbsent(
            Source.of(select), source -> new Tally(source, isHibernatesOwn(source, select)));
    seen.latest = tally;
    seen.lastTraced = seen.executions;
    return tally;
  }

  private static boolean isHibernatesOwn(Source source, Sighting select) {
    List<StackFrame> frames = Source.belowTheCall(select.frames());
    return source.kind() != Source.Kind.QUERY
        || Source.runs(frames, "BatchLoader")
        || Source.runs(frames, "Subselect");
  }

  /** In the order in which they became repeats. Each has its {@link Tally#cause()}. */
  public List<Tally> repeats() {
    return List.copyOf(repeats);
  }
}
