package io.github.zenqueries.jdbc;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A guarded statement that knows its SQL. While the checkpoint is recording, as in a capture, the
 * generated setters such as {@code setInt} also report their values to {@link #bound}.
 */
class GuardedPreparedStatement extends ForwardingPreparedStatement {
  /** Sorts parameters 1, 2, 3 first, then a call's named parameters in the order of binding. */
  private static final Comparator<Map.Entry<Object, @Nullable Object>> BY_INDEX =
      Comparator.comparingInt(
          entry -> entry.getKey() instanceof Integer index ? index : Integer.MAX_VALUE);

  private final String sql;
  private @Nullable Map<Object, @Nullable Object> values;

  GuardedPreparedStatement(PreparedStatement prepared, GuardedConnection connection, String sql) {
    super(prepared, connection);
    this.sql = sql;
  }

  @Override
  final String preparedSql() {
    return sql;
  }

  @Override
  @SuppressWarnings("JavaUtilDate") // JDBC dates are mutable, so they are copied
  final void bound(Object indexOrName, @Nullable Object value) {
    if (values == null) {
      values = new LinkedHashMap<>();
    }
    values.put(
        indexOrName,
        value instanceof byte[] bytes
            ? bytes.clone()
            : value instanceof Date date ? date.clone() : value);
  }

  /**
   * Each setter asks this. If nothing records, the values kept so far are dropped, so that a later
   * capture does not show a value that has been replaced since.
   */
  @Override
  final boolean isRecording() {
    boolean recording = connection.guard.checkpoint.wantsValuesOf(sql);
    if (!recording && values != null) {
      values = null;
    }
    return recording;
  }

  @Override
  final List<@Nullable Object> parameters() {
    if (values == null) {
      return List.of();
    }
    List<Map.Entry<Object, @Nullable Object>> sorted = new ArrayList<>(values.entrySet());
    sorted.sort(BY_INDEX);
    List<@Nullable Object> inOrder = new ArrayList<>(sorted.size());
    sorted.forEach(entry -> inOrder.add(entry.getValue()));
    return Collections.unmodifiableList(inOrder);
  }

  @Override
  public void clearParameters() throws SQLException {
    prepared.clearParameters();
    values = null;
  }

  @Override
  public void addBatch() throws SQLException {
    prepared.addBatch();
    batch().addBound(values == null ? null : parameters());
  }

  @Override
  public @Nullable ResultSet executeQuery() throws SQLException {
    return guard(run(sql, prepared::executeQuery));
  }

  @Override
  public boolean execute() throws SQLException {
    return run(sql, prepared::execute);
  }

  @Override
  public int executeUpdate() throws SQLException {
    return run(sql, prepared::executeUpdate);
  }

  @Override
  public long executeLargeUpdate() throws SQLException {
    return run(sql, prepared::executeLargeUpdate);
  }
}
