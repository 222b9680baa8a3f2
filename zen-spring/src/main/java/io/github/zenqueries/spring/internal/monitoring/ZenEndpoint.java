package io.github.zenqueries.spring.internal.monitoring;

import io.github.zenqueries.Site;
import io.github.zenqueries.SiteCount;
import io.github.zenqueries.ZenPolicy;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;

/** Lists the sites met, most frequent first, and the baseline's stale entries. */
@Endpoint(id = "zen")
public final class ZenEndpoint {
  private final ZenPolicy policy;

  public ZenEndpoint(ZenPolicy policy) {
    this.policy = policy;
  }

  @ReadOperation
  public Map<String, Object> report() {
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("sites", policy.sites().stream().map(ZenEndpoint::entry).toList());
    report.put("dropped", policy.dropped());
    report.put("stale", policy.staleSites().stream().map(Site::toString).toList());
    return report;
  }

  private static Map<String, Object> entry(SiteCount site) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("site", site.site().toString());
    entry.put("count", site.count());
    entry.put("outcome", site.example().outcome().name().toLowerCase(Locale.ROOT));
    entry.putAll(ViolationFields.of(site.example()));
    return entry;
  }
}
