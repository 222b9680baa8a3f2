package io.github.zenqueries.junit.internal.shape;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Replaces generated aliases by table names: "c1_0.name" becomes "chef.name", or just "name" on the
 * main table.
 */
public final class TableAliases {
  /** Stands for a nested statement, as a table and in an expression. */
  public static final String SUBQUERY = "subquery";

  private final @Nullable TableAliases outer;
  private final Map<String, String> labels = new HashMap<>();
  private @Nullable String main;

  public TableAliases(@Nullable TableAliases outer) {
    this.outer = outer;
  }

  /** The first table is the main one. A table that comes again is "name_2", and so on. */
  public void add(String table, String alias) {
    String label = table;
    for (int n = 2; labels.containsValue(label); n++) {
      label = table + "_" + n;
    }
    labels.put(alias, label);
    if (main == null) {
      main = label;
    }
  }

  /** The name to write for a qualifier: "chef" for "c1_0", and null for the main table. */
  public @Nullable String resolve(String qualifier) {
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
