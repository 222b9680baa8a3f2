package io.github.zenqueries.internal.ranking;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All that a report's file holds.
 *
 * @param owners see {@link Run}
 * @param unlisted the statements at sites for which there was no room
 */
record Contents(List<String> owners, List<Finding> findings, long unlisted) {
  static final int MOST_SITES = 2_000;
  static final Contents EMPTY = new Contents(List.of(), List.of(), 0);

  Contents plus(Collection<Finding> more, long moreUnlisted) {
    Map<Finding.Key, Finding> all = new LinkedHashMap<>();
    findings.forEach(finding -> all.put(finding.key(), finding));
    long noRoom = unlisted + moreUnlisted;
    for (Finding finding : more) {
      if (all.size() < MOST_SITES || all.containsKey(finding.key())) {
        all.merge(finding.key(), finding, Finding::plus);
      } else {
        noRoom += finding.counts().total();
      }
    }
    return new Contents(owners, List.copyOf(all.values()), noRoom);
  }
}
