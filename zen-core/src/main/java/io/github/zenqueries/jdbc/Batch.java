package io.github.zenqueries.jdbc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code addBatch} has queued. JDBC cannot read a batch back, so {@link GuardedStatement}
 * keeps this copy to describe it at {@code executeBatch}.
 */
final class Batch {
  /** Values are kept for so many entries, to bound memory. Later entries are only counted. */
  private static final int PARAMETER_ROWS = 1_000;

  private final List<String> statements = new ArrayList<>();
  private final List<List<@Nullable Object>> parameters = new ArrayList<>();
  private int size;

  void add(String sql) {
    size++;
    statements.add(sql);
  }

  /** Adds an entry of a prepared statement; its values are null if they are not being recorded. */
  void addBound(@Nullable List<@Nullable Object> values) {
    size++;
    if (values != null && parameters.size() < PARAMETER_ROWS) {
      parameters.add(values);
    }
  }

  int size() {
    return size;
  }

  String sql(String preparedSql) {
    return statements.isEmpty() ? preparedSql : String.join(";\n", statements);
  }

  List<List<@Nullable Object>> parameters() {
    return parameters;
  }
}
