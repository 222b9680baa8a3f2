package io.github.zenqueries.jdbc;

import io.github.zenqueries.Checkpoint;
import io.github.zenqueries.Zen;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Wrapper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a statement meets the guard. The application calls an {@code execute} method, which goes
 * straight to the driver if the {@link Checkpoint} is idle, and through the checkpoint otherwise.
 * {@link GuardedConnection} makes these.
 */
class GuardedStatement extends ForwardingStatement {
  final GuardedConnection connection;
  private @Nullable Batch batch;
  private @Nullable GuardedResultSet lastRows;

  GuardedStatement(Statement statement, GuardedConnection connection) {
    super(statement);
    this.connection = connection;
  }

  @Override
  final Wrapper delegate() {
    return statement;
  }

  /** The SQL given to {@code prepareStatement}; empty for a plain statement. */
  String preparedSql() {
    return "";
  }

  List<@Nullable Object> parameters() {
    return List.of();
  }

  final <T extends @Nullable Object> T run(@Nullable String sql, Zen.Call<T, SQLException> driver)
      throws SQLException {
    Checkpoint checkpoint = connection.guard.checkpoint;
    return checkpoint.isIdle() || sql == null
        ? driver.call()
        : checkpoint.pass(sql, 0, List.of(parameters()), connection.connection, driver);
  }

  /** Wraps a result. Two calls of {@code getResultSet()} for one result give the same wrapper. */
  final @Nullable ResultSet guard(@Nullable ResultSet rows) {
    if (rows == null) {
      return null;
    }
    if (lastRows == null || lastRows.rows != rows) {
      lastRows = new GuardedResultSet(rows, connection, this);
    }
    return lastRows;
  }

  final <T> @Nullable T guardValue(@Nullable T value, Class<T> type) {
    return GuardedResultSet.guardCursor(value, type, connection);
  }

  @Override
  public @Nullable Connection getConnection() throws SQLException {
    return statement.getConnection() == null ? null : connection.handedOut;
  }

  @Override
  public @Nullable ResultSet getResultSet() throws SQLException {
    return guard(statement.getResultSet());
  }

  @Override
  public @Nullable ResultSet getGeneratedKeys() throws SQLException {
    return guard(statement.getGeneratedKeys());
  }

  @Override
  public @Nullable ResultSet executeQuery(String sql) throws SQLException {
    return guard(run(sql, () -> statement.executeQuery(sql)));
  }

  @Override
  public boolean execute(String sql) throws SQLException {
    return run(sql, () -> statement.execute(sql));
  }

  @Override
  public boolean execute(String sql, int generatedKeys) throws SQLException {
    return run(sql, () -> statement.execute(sql, generatedKeys));
  }

  @Override
  public boolean execute(String sql, int[] columns) throws SQLException {
    return run(sql, () -> statement.execute(sql, columns));
  }

  @Override
  public boolean execute(String sql, String[] columns) throws SQLException {
    return run(sql, () -> statement.execute(sql, columns));
  }

  @Override
  public int executeUpdate(String sql) throws SQLException {
    return run(sql, () -> statement.executeUpdate(sql));
  }

  @Override
  public int executeUpdate(String sql, int generatedKeys) throws SQLException {
    return run(sql, () -> statement.executeUpdate(sql, generatedKeys));
  }

  @Override
  public int executeUpdate(String sql, int[] columns) throws SQLException {
    return run(sql, () -> statement.executeUpdate(sql, columns));
  }

  @Override
  public int executeUpdate(String sql, String[] columns) throws SQLException {
    return run(sql, () -> statement.executeUpdate(sql, columns));
  }

  @Override
  public long executeLargeUpdate(String sql) throws SQLException {
    return run(sql, () -> statement.executeLargeUpdate(sql));
  }

  @Override
  public long executeLargeUpdate(String sql, int generatedKeys) throws SQLException {
    return run(sql, () -> statement.executeLargeUpdate(sql, generatedKeys));
  }

  @Override
  public long executeLargeUpdate(String sql, int[] columns) throws SQLException {
    return run(sql, () -> statement.executeLargeUpdate(sql, columns));
  }

  @Override
  public long executeLargeUpdate(String sql, String[] columns) throws SQLException {
    return run(sql, () -> statement.executeLargeUpdate(sql, columns));
  }

  @Override
  public int[] executeBatch() throws SQLException {
    return runBatch(statement::executeBatch);
  }

  @Override
  public long[] executeLargeBatch() throws SQLException {
    return runBatch(statement::executeLargeBatch);
  }

  @Override
  public void addBatch(String sql) throws SQLException {
    statement.addBatch(sql);
    batch().add(sql);
  }

  @Override
  public void clearBatch() throws SQLException {
    statement.clearBatch();
    batch = null;
  }

  final Batch batch() {
    if (batch == null) {
      batch = new Batch();
    }
    return batch;
  }

  /**
   * An empty batch runs no SQL and so skips the checkpoint. A refused batch stays queued, both in
   * the driver and in {@link #batch}.
   */
  private <T> T runBatch(Zen.Call<T, SQLException> driver) throws SQLException {
    Batch queued = batch;
    Zen.Call<T, SQLException> emptying =
        () -> {
          batch = null;
          return driver.call();
        };
    Checkpoint checkpoint = connection.guard.checkpoint;
    return queued == null || checkpoint.isIdle()
        ? emptying.call()
        : checkpoint.pass(
            queued.sql(preparedSql()),
            queued.size(),
            queued.parameters(),
            connection.connection,
            emptying);
  }
}
