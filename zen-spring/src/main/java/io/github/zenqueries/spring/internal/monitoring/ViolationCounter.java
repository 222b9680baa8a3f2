package io.github.zenqueries.spring.internal.monitoring;

import io.github.zenqueries.Site;
import io.github.zenqueries.Violation;
import io.github.zenqueries.Violation.Outcome;
import io.github.zenqueries.internal.report.SiteListener;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Counts violations as {@code zen.violations}. The first 100 sites have tags of their own, and the
 * rest share "other".
 */
public final class ViolationCounter implements SiteListener {
  private static final int SITES = 100;
  private static final Site OTHER = new Site("other", "other");

  private final MeterRegistry registry;
  private final Map<Site, Map<Outcome, Counter>> bySite = new ConcurrentHashMap<>();
  private final Map<Outcome, Counter> other;

  public ViolationCounter(MeterRegistry registry) {
    this.registry = registry;
    this.other = counters(OTHER);
  }

  @Override
  public void onViolation(Violation violation) {
    Site site =
        violation.site().isSql() ? new Site(violation.site().place(), "sql") : violation.site();
    Map<Outcome, Counter> counters = bySite.get(site);
    Objects.requireNonNull((counters != null ? counters : admit(site)).get(violation.outcome()))
        .increment();
  }

  private synchronized Map<Outcome, Counter> admit(Site site) {
    return bySite.size() < SITES
        ? bySite.computeIfAbsent(site, this::counters)
        : bySite.getOrDefault(site, other);
  }

  private Map<Outcome, Counter> counters(Site site) {
    return Stream.of(Outcome.values())
        .collect(
            Collectors.toMap(
                outcome -> outcome,
                outcome ->
                    Counter.builder("zen.violations")
                        .description(
                            "Statements executed inside a ban, and repeats of a select in one request")
                        .tag("outcome", outcome.name().toLowerCase(Locale.ROOT))
                        .tag("place", site.place())
                        .tag("cause", site.cause())
                        .register(registry)));
  }
}
