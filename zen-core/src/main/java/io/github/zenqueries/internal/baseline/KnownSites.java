package io.github.zenqueries.internal.baseline;

import io.github.zenqueries.Site;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.log.ShutdownLog;
import io.github.zenqueries.internal.site.PlaceAndCause;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The state behind a {@code Baseline}: it answers whether a violation is admitted, records new
 * sites, and knows which entries no statement has met.
 */
public final class KnownSites {
  private static final int RENAMES_SAID = 2_000;

  private final String name;

  /** The entries that the file had when it was opened. */
  private final Set<Site> stored;

  private final Map<String, List<Site>> storedByCause;
  private final Set<Lookalikes.Gap> gapsSaid = ConcurrentHashMap.newKeySet();

  /** The pairs of former and present name that have been logged. */
  private final Set<List<Site>> renamed = ConcurrentHashMap.newKeySet();

  /** The stored entries, and those recorded since. */
  private final Set<Site> listed = ConcurrentHashMap.newKeySet();

  /** The stored entries that no statement has met, by place. */
  private final Map<String, Set<Site>> unmet = new ConcurrentHashMap<>();

  private final ShutdownLog shutdownLog = new ShutdownLog();
  private final @Nullable BaselineRecorder recorder;

  public KnownSites(String name, BaselineFile file, @Nullable BaselineRecorder recorder) {
    this.name = name;
    this.recorder = recorder;
    this.stored = Set.copyOf(file.sites());
    this.storedByCause = file.sites().stream().collect(Collectors.groupingBy(Site::cause));
    listed.addAll(stored);
    stored.forEach(
        entry ->
            unmet
                .computeIfAbsent(entry.place(), place -> ConcurrentHashMap.newKeySet())
                .add(entry));
  }

  /**
   * Whether the baseline admits a statement. It does if one of {@code sites} is listed, if it is
   * recording and has room, if it lists a former name, or if it lists one of the {@link
   * Lookalikes}.
   *
   * @param formerly the names under which an earlier release would have listed it
   */
  public boolean admits(
      PlaceAndCause placeAndCause, List<Site> sites, Supplier<List<Site>> formerly) {
    boolean isListed = sites.stream().anyMatch(listed::contains);
    if (isListed) {
      sites.forEach(this::meet);
    }
    // An earlier release may have listed one statement under several names.
    boolean mayHaveOthers = isListed ? unmet.containsKey(sites.get(0).place()) : !stored.isEmpty();
    List<Site> former =
        mayHaveOthers
            ? formerly.get().stream()
                .filter(stored::contains)
                .filter(entry -> !sites.contains(entry))
                .toList()
            : List.of();
    for (Site entry : former) {
      meet(entry);
      if (renamed.size() < RENAMES_SAID && renamed.add(List.of(entry, sites.get(0)))) {
        Log.info(
            "In "
                + name
                + ", the entry \""
                + entry
                + "\" admits a site that is now called \""
                + sites.get(0)
                + "\"");
      }
    }
    return isListed || record(sites) || !former.isEmpty() || admitsLookalike(placeAndCause, sites);
  }

  /** The same for a repeat, whose site has had no other name. */
  public boolean admits(Site site) {
    meet(site);
    return listed.contains(site) || record(List.of(site));
  }

  private boolean admitsLookalike(PlaceAndCause placeAndCause, List<Site> sites) {
    Map<Site, Lookalikes.Gap> entries = new Lookalikes(placeAndCause, sites).among(storedByCause);
    entries.forEach(
        (entry, gap) -> {
          meet(entry);
          if (gapsSaid.add(gap)) {
            Log.warn(
                "In %s, the entry \"%s\" admits \"%s\", and others may do likewise, because %s"
                    .formatted(name, entry, sites.get(0), gap.reason));
          }
        });
    return !entries.isEmpty();
  }

  private void meet(Site entry) {
    Set<Site> atPlace = unmet.get(entry.place());
    if (atPlace != null && atPlace.remove(entry) && atPlace.isEmpty()) {
      unmet.remove(entry.place());
    }
  }

  private boolean record(List<Site> sites) {
    if (recorder == null || !recorder.add(sites)) {
      return false;
    }
    listed.addAll(sites);
    return true;
  }

  public List<Site> stale() {
    return unmet.values().stream().flatMap(Set::stream).sorted().toList();
  }

  public void close() {
    if (recorder != null) {
      recorder.close();
    }
    List<Site> stale = stale();
    if (!stale.isEmpty()) {
      shutdownLog.info(
          "Stale entries in "
              + name
              + ", never met in this run: "
              + stale.size()
              + stale.stream().limit(100).map(site -> "\n  " + site).collect(Collectors.joining())
              + (stale.size() > 100 ? "\n  ..." : ""));
    }
  }
}
