package io.github.zenqueries.internal.report;

import io.github.zenqueries.Fix;
import io.github.zenqueries.Site;
import io.github.zenqueries.Violation;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.scope.OpenScope;
import io.github.zenqueries.internal.text.OneLine;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/**
 * Log mode's merged fix for each endpoint. It is logged at the end of the first request that has a
 * violation, and again only if a later request adds to it. Once an endpoint's sites are known, its
 * requests search for no path.
 */
public final class FixLog {
  private static final int MOST_ENDPOINTS = 500;
  private static final int MOST_SITES = 100;

  private static final class Endpoint {
    final Set<Site> sites = ConcurrentHashMap.newKeySet();
    final MergedFixes fixes = new MergedFixes();
  }

  private final Map<String, Endpoint> endpoints = new ConcurrentHashMap<>();
  private final UnaryOperator<Violation> abridge;

  public FixLog(UnaryOperator<Violation> abridge) {
    this.abridge = abridge;
  }

  /** True from the first site that is new to the endpoint until the end of that ban. */
  public boolean wants(OpenScope ban, String endpoint, Site site) {
    if (ban.attached(this) != null) {
      return true;
    }
    Endpoint known = endpoints.get(endpoint);
    return known == null
        ? endpoints.size() < MOST_ENDPOINTS
        : !known.sites.contains(site) && known.sites.size() < MOST_SITES;
  }

  public void add(OpenScope ban, String endpoint, Violation violation) {
    ban.attach(
            this,
            Findings.class,
            () -> new Findings(abridge, (found, inOrder) -> log(endpoint, found)))
        .add(violation);
  }

  private void log(String endpoint, Findings found) {
    List<Fix> grown = merge(endpoint, found);
    if (!grown.isEmpty()) {
      Log.warn("To fix " + OneLine.of(endpoint, 300) + Rows.of(grown) + queries(found));
    }
  }

  /** A fix in words says "the query", so each query that is no lazy load is listed below it. */
  private static String queries(Findings found) {
    StringBuilder rows = new StringBuilder();
    for (Counted counted : found.violations()) {
      Violation violation = counted.example();
      if (!violation.origin().isLazyLoad()) {
        rows.append(Rows.row("cause", violation.origin().toString()))
            .append(Rows.row("sql", violation.maskedSql()))
            .append(Rows.row("count", String.valueOf(counted.count())));
      }
    }
    return rows.toString();
  }

  /** The endpoint's whole fix if it has grown, or else nothing. */
  private synchronized List<Fix> merge(String endpoint, Findings found) {
    if (!endpoints.containsKey(endpoint) && endpoints.size() == MOST_ENDPOINTS) {
      return List.of();
    }
    Endpoint known = endpoints.computeIfAbsent(endpoint, first -> new Endpoint());
    String before = known.fixes.list().toString();
    found.violations().forEach(counted -> known.sites.add(counted.example().site()));
    found.fixes().forEach(known.fixes::add);
    return known.fixes.list().toString().equals(before) ? List.of() : known.fixes.list();
  }

  public synchronized Map<String, List<Fix>> byEndpoint() {
    Map<String, List<Fix>> fixes = new TreeMap<>();
    endpoints.forEach((name, known) -> fixes.put(name, known.fixes.list()));
    return Collections.unmodifiableMap(fixes);
  }
}
