package io.github.zenqueries.internal.baseline;

import io.github.zenqueries.Site;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.log.ShutdownLog;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The entries of one baseline, and which of them have been met. */
public final class KnownSites {
  private static final int RENAMES_SAID = 2_000;

  private final String name;

  /** The entries that the file had when it was opened. */
  private final Set<Site> stored;

  private final Set<Site> renamed = ConcurrentHashMap.newKeySet();
  private final Set<Site> listed = ConcurrentHashMap.newKeySet();
  private final Set<Site> unmet = ConcurrentHashMap.newKeySet();
  private final ShutdownLog shutdownLog = new ShutdownLog();
  private final @Nullable BaselineRecorder recorder;

  public KnownSites(String name, BaselineFile file, @Nullable BaselineRecorder recorder) {
    this.name = name;
    this.recorder = recorder;
    this.stored = Set.copyOf(file.sites());
    listed.addAll(stored);
    unmet.addAll(listed);
  }

  /**
   * Whether one of a statement's possible sites is listed, or they have just been recorded.
   *
   * @param formerly the names under which an earlier release would have listed it
   */
  public boolean admits(List<Site> sites, Supplier<List<Site>> formerly) {
    if (meet(sites)) {
      return true;
    }
    List<Site> former = stored.isEmpty() ? List.of() : formerly.get();
    List<Site> entries = former.stream().filter(stored::contains).toList();
    entries.forEach(unmet::remove);
    if (!entries.isEmpty() && renamed.size() < RENAMES_SAID && renamed.add(sites.get(0))) {
      Log.info(
          "In "
              + name
              + ", the entry \""
              + entries.get(0)
              + "\" admits a site that is now called \""
              + sites.get(0)
              + "\"");
    }
    return record(sites) || !entries.isEmpty();
  }

  private boolean meet(List<Site> sites) {
    for (Site site : sites) {
      if (listed.contains(site)) {
        sites.forEach(unmet::remove);
        return true;
      }
    }
    return false;
  }

  private boolean record(List<Site> sites) {
    if (recorder == null || !recorder.add(sites)) {
      return false;
    }
    listed.addAll(sites);
    return true;
  }

  public List<Site> stale() {
    return unmet.stream().sorted().toList();
  }

  public void close() {
    if (recorder != null) {
      recorder.close();
    }
    if (!unmet.isEmpty()) {
      shutdownLog.info(
          "Stale entries in "
              + name
              + ", never met in this run: "
              + unmet.size()
              + stale().stream().limit(100).map(site -> "\n  " + site).collect(Collectors.joining())
              + (unmet.size() > 100 ? "\n  ..." : ""));
    }
  }
}
