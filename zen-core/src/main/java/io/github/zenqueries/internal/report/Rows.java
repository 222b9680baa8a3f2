package io.github.zenqueries.internal.report;

import io.github.zenqueries.Fix;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The labelled lines below the first line of a report. */
public final class Rows {
  private Rows() {}

  public static String row(String label, String value) {
    return "\n  " + label + " ".repeat(12 - label.length()) + value;
  }

  /** The fixes that read the same, as the roots of one annotation do, each in one list. */
  public static Collection<List<Fix>> byLine(List<Fix> fixes) {
    return fixes.stream()
        .collect(Collectors.groupingBy(Fix::toString, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  public static List<String> alternativesOf(List<Fix> alike) {
    return alike.stream().flatMap(fix -> fix.alternatives().stream()).distinct().toList();
  }

  public static String of(List<Fix> fixes) {
    StringBuilder rows = new StringBuilder();
    for (List<Fix> alike : byLine(fixes)) {
      rows.append(row("fix", alike.get(0).toString()));
      alternativesOf(alike).forEach(other -> rows.append(row("or", other)));
    }
    return rows.toString();
  }
}
