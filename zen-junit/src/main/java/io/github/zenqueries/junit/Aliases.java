package io.github.zenqueries.junit;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the aliases of one statement into names that do not depend on who generated it. */
final class Aliases {
  /** Stands for a nested statement, as a table and in an expression. */
  static final String SUBQUERY = "subquery";

  private final @Nullable Aliases outer;
  private final Map<String, String> labels = new HashMap<>();
  private @Nullable String main;

  Aliases(@Nullable Aliases outer) {
    this.outer = outer;
  }

  /** The first table is the main one. A table that comes again is "name_2", and so on. */
  void add(String table, String alias) {
    String label = table;
    for (int n = 2; labels.containsValue(label); n++) {
      label = table + "_" + n;
    }
    labels.put(alias, label);
    if (main == null) {
      main = label;
    }
  }

  /** What a column with this qualifier is qualified by instead. Null for the main table. */
  @Nullable String resolve(String qualifier) {
    String label = find(qualifier);
    return label == null ? qualifier : label.equals(main) ? null : label;
  }

  private @Nullable String find(String alias) {
    String own = labels.get(alias);
    if (own != null || outer == null) {
      return own;
    }
    String label = outer.find(alias);
    return label != null && labels.containsValue(label) ? "outer_" + label : label;
  }
}
