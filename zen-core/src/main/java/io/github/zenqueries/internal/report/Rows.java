package io.github.zenqueries.internal.report;

import io.github.zenqueries.Fix;
import java.util.List;

/** The labelled lines below the first line of a report. */
public final class Rows {
  private Rows() {}

  public static String row(String label, String value) {
    return "\n  " + label + " ".repeat(12 - label.length()) + value;
  }

  public static String of(List<Fix> fixes) {
    StringBuilder rows = new StringBuilder();
    for (Fix fix : fixes) {
      rows.append(row("fix", fix.toString()));
      fix.alternatives().forEach(other -> rows.append(row("or", other)));
    }
    return rows.toString();
  }
}
