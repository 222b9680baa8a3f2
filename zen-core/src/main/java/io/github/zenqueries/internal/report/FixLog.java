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

  /** What one request has found since it met a site that is new to its endpoint. */
  private final class Request implements OpenScope.Ending {
    final String endpoint;
    final Endpoint found = new Endpoint();

    Request(String endpoint) {
      this.endpoint = endpoint;
    }

    @Override
    public void ended(boolean inOrder) {
      List<Fix> grown = merge(endpoint, found);
      if (!grown.isEmpty()) {
        Log.warn("To fix " + OneLine.of(endpoint, 300) + Rows.of(grown));
      }
    }
  }

  private final Map<String, Endpoint> endpoints = new ConcurrentHashMap<>();

  /** Whether a violation could add to the endpoint's fix, or show the way to one that does. */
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
    Endpoint found = ban.attach(this, Request.class, () -> new Request(endpoint)).found;
    if (found.sites.size() < MOST_SITES) {
      found.sites.add(violation.site());
    }
    found.fixes.add(violation.fixParts());
  }

  /** The endpoint's whole fix if it has grown, or else nothing. */
  private synchronized List<Fix> merge(String endpoint, Endpoint found) {
    if (!endpoints.containsKey(endpoint) && endpoints.size() == MOST_ENDPOINTS) {
      return List.of();
    }
    Endpoint known = endpoints.computeIfAbsent(endpoint, first -> new Endpoint());
    String before = known.fixes.list().toString();
    known.sites.addAll(found.sites);
    found.fixes.list().forEach(known.fixes::add);
    return known.fixes.list().toString().equals(before) ? List.of() : known.fixes.list();
  }

  public synchronized Map<String, List<Fix>> byEndpoint() {
    Map<String, List<Fix>> fixes = new TreeMap<>();
    endpoints.forEach((name, known) -> fixes.put(name, known.fixes.list()));
    return Collections.unmodifiableMap(fixes);
  }
}
