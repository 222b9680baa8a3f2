package io.github.zenqueries.internal.report;

import io.github.zenqueries.Site;
import io.github.zenqueries.Violation;
import io.github.zenqueries.internal.log.Log;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Counts violations by site and logs them. Every refusal is logged. A site that is let through is
 * explained once, and mentioned again when its count reaches 100, 1,000, 10,000 and so on.
 */
public final class SiteLog {
  private static final int LIMIT = 2_000;

  private final UnaryOperator<Violation> abridge;

  private record Entry(Violation first, AtomicLong count, AtomicBoolean explained) {}

  private final Map<Site, Entry> entries = new ConcurrentHashMap<>();
  private final AtomicLong dropped = new AtomicLong();

  /** Each site's first violation is kept, as the smaller copy that {@code abridge} makes. */
  public SiteLog(UnaryOperator<Violation> abridge) {
    this.abridge = abridge;
  }

  /** A {@code deferred} refusal is only counted: it is logged with the others when its ban ends. */
  public void add(Violation violation, boolean deferred) {
    boolean refused = violation.outcome() == Violation.Outcome.REFUSED;
    if (refused && !deferred) {
      Log.warn(violation.toString());
    }
    Entry entry = entryFor(violation);
    if (entry == null) {
      long count = dropped.incrementAndGet();
      if (count == 1 || isReminder(count)) {
        Log.warn(
            "The list of violation sites is full at "
                + LIMIT
                + ". Violations at further sites so far: "
                + count
                + ", the latest at "
                + violation.site());
      }
      return;
    }
    long count = entry.count().incrementAndGet();
    if (refused) {
      return;
    }
    Consumer<String> log = violation.outcome() == Violation.Outcome.LOGGED ? Log::warn : Log::info;
    if (!entry.explained().getAndSet(true)) {
      log.accept(violation.toString());
    } else if (isReminder(count)) {
      log.accept("Met " + count + " times so far: " + violation.site());
    }
  }

  /**
   * The first violation at this site, if it was let through and so has been explained in the log.
   */
  public @Nullable Violation explained(Site site) {
    Entry entry = entries.get(site);
    return entry != null && entry.explained().get() ? entry.first() : null;
  }

  private @Nullable Entry entryFor(Violation violation) {
    Entry entry = entries.get(violation.site());
    if (entry != null) {
      return entry;
    }
    synchronized (this) {
      return entries.computeIfAbsent(
          violation.site(),
          site ->
              entries.size() < LIMIT
                  ? new Entry(abridge.apply(violation), new AtomicLong(), new AtomicBoolean())
                  : null);
    }
  }

  private static boolean isReminder(long count) {
    long power = 100;
    while (power < count) {
      power *= 10;
    }
    return power == count;
  }

  public List<Counted> ranked() {
    return entries.values().stream()
        .map(entry -> new Counted(entry.first(), entry.count().get()))
        .sorted(
            Comparator.comparingLong(Counted::count)
                .reversed()
                .thenComparing(counted -> counted.example().site()))
        .toList();
  }

  public long dropped() {
    return dropped.get();
  }
}
