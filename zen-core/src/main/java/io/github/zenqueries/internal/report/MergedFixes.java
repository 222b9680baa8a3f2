package io.github.zenqueries.internal.report;

import io.github.zenqueries.Fix;
import java.util.List;
import java.util.stream.Stream;

/** Fixes, merged as they arrive, in bounded memory. */
final class MergedFixes {
  private static final int MOST_FIXES = 50;

  private List<Fix> merged = List.of();

  void add(Fix fix) {
    List<Fix> all = Fix.merge(Stream.concat(merged.stream(), Stream.of(fix)).toList());
    merged = all.subList(0, Math.min(all.size(), MOST_FIXES));
  }

  List<Fix> list() {
    return List.copyOf(merged);
  }
}
