package io.github.zenqueries.internal.ranking;

import io.github.zenqueries.Site;
import io.github.zenqueries.Violation;
import io.github.zenqueries.internal.explain.FixData;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.scope.OpenScope;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One policy's part of the report. It counts in memory, and another thread adds that to the file.
 */
public final class Report {
  /** A prefetch takes one statement for this many owners. */
  private static final int OWNERS = 500;

  /** What one ban has run. From the first site that is new to the report, each has its own fix. */
  private static final class InBan {
    final Map<Finding.Key, Long> statements = new HashMap<>();
    boolean metNewSite;
  }

  private final ReportFile file;
  private final SoonOrAtExit saving = new SoonOrAtExit(this::save);

  /** Held during a save, which therefore keeps no request waiting for {@code this}. */
  private final Object fileTurn = new Object();

  private final Map<Finding.Key, MetSite> sites = new HashMap<>();
  private final Map<MetSite, Finding.Counts> unsaved = new LinkedHashMap<>();
  private long unlisted;

  /**
   * Writes the file at once, and empties it if it is an earlier run's.
   *
   * @throws UncheckedIOException if it cannot be written, or is something other than a report
   */
  public Report(Path location) {
    file = new ReportFile(location);
    file.open();
  }

  /**
   * Whether a violation needs an origin and a fix of its own. One that is borrowed from the site's
   * first violation may name another endpoint's handler.
   */
  public synchronized boolean wants(OpenScope ban, @Nullable String endpoint, Site site) {
    return (ban.attached(this) instanceof InBan inBan && inBan.metNewSite)
        || (sites.size() < Contents.MOST_SITES && !sites.containsKey(key(endpoint, site)));
  }

  /** Counts one statement of a ban. */
  public void add(OpenScope ban, @Nullable String endpoint, Violation violation, FixData fix) {
    synchronized (this) {
      boolean wanted = wants(ban, endpoint, violation.site());
      Finding.Key key = key(endpoint, violation.site());
      MetSite site = siteFor(key, violation);
      if (site == null) {
        unlisted++;
      } else {
        InBan inBan = ban.attach(this, InBan.class, InBan::new);
        if (wanted) {
          inBan.metNewSite = true;
          site.add(fix);
        }
        long soFar = inBan.statements.merge(key, 1L, Long::sum);
        count(site, violation, 1, soFar, (soFar + OWNERS - 1) / OWNERS);
      }
    }
    saving.ask();
  }

  /** Counts one repeat of one request. */
  public void addRepeat(Violation repeat, FixData fix) {
    synchronized (this) {
      MetSite site = siteFor(key(repeat.origin().endpoint().orElse(null), repeat.site()), repeat);
      if (site == null) {
        unlisted += repeat.repeats();
      } else {
        site.add(fix);
        count(site, repeat, repeat.repeats(), repeat.repeats(), fix.statements());
      }
    }
    saving.ask();
  }

  private static Finding.Key key(@Nullable String endpoint, Site site) {
    return new Finding.Key(endpoint != null ? endpoint : site.place(), site.toString());
  }

  private @Nullable MetSite siteFor(Finding.Key key, Violation violation) {
    return sites.size() < Contents.MOST_SITES
        ? sites.computeIfAbsent(key, absent -> new MetSite(key, violation))
        : sites.get(key);
  }

  private void count(MetSite site, Violation violation, long more, long inRequest, long afterFix) {
    unsaved.merge(
        site,
        new Finding.Counts(
            List.of(violation.outcome()), more, inRequest, Math.max(0, inRequest - afterFix)),
        Finding.Counts::plus);
  }

  /** Adds what is new to the file. If that fails, it is kept for the next save. */
  public void save() {
    synchronized (fileTurn) {
      Map<MetSite, Finding.Counts> taken;
      List<Finding> findings;
      long takenUnlisted;
      synchronized (this) {
        taken = new LinkedHashMap<>(unsaved);
        findings = taken.entrySet().stream().map(e -> e.getKey().with(e.getValue())).toList();
        takenUnlisted = unlisted;
        unsaved.clear();
        unlisted = 0;
      }
      try {
        if (!findings.isEmpty() || takenUnlisted > 0) {
          file.add(findings, takenUnlisted);
        }
      } catch (UncheckedIOException e) {
        Log.warnOnce(e.getMessage() + ". It is tried again at the next finding and on close", e);
        synchronized (this) {
          taken.forEach((site, counts) -> unsaved.merge(site, counts, Finding.Counts::plus));
          unlisted += takenUnlisted;
        }
      }
    }
  }
}
