package io.github.zenqueries.spring.internal.monitoring;

import io.github.zenqueries.Site;
import io.github.zenqueries.SiteCount;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.spring.internal.coverage.Coverage;
import io.github.zenqueries.spring.internal.coverage.CoverageReport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;

/** Lists what is guarded, the sites met, each endpoint's fixes, and stale baseline entries. */
@Endpoint(id = "zen")
public final class ZenEndpoint {
  private final ZenPolicy policy;
  private final CoverageReport coverage;

  public ZenEndpoint(ZenPolicy policy, CoverageReport coverage) {
    this.coverage = coverage;
    this.policy = policy;
  }

  @ReadOperation
  public Map<String, Object> report() {
    Map<String, Object> report = new LinkedHashMap<>();
    List<Coverage> all = coverage.check();
    report.put("mode", coverage.mode());
    report.put("guarded", all.stream().filter(Coverage::isGuarded).map(Coverage::subject).toList());
    report.put(
        "unguarded", all.stream().filter(one -> !one.isGuarded()).map(ZenEndpoint::gap).toList());
    report.put("sites", policy.sites().stream().map(ZenEndpoint::entry).toList());
    report.put("fixes", fixes());
    report.put("dropped", policy.dropped());
    report.put("stale", policy.staleSites().stream().map(Site::toString).toList());
    return report;
  }

  private static Map<String, String> gap(Coverage gap) {
    return Map.of("subject", gap.subject(), "problem", String.valueOf(gap.problem()));
  }

  private Map<String, Object> fixes() {
    Map<String, Object> byEndpoint = new LinkedHashMap<>();
    policy
        .fixes()
        .forEach(
            (endpoint, fixes) ->
                byEndpoint.put(endpoint, fixes.stream().map(ViolationFields::of).toList()));
    return byEndpoint;
  }

  private static Map<String, Object> entry(SiteCount site) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("site", site.site().toString());
    entry.put("count", site.count());
    entry.put("outcome", site.example().outcome().name().toLowerCase(Locale.ROOT));
    entry.putAll(ViolationFields.of(site.example()));
    entry.put("sql", site.example().maskedSql());
    return entry;
  }
}
