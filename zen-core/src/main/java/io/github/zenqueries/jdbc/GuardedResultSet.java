package io.github.zenqueries.jdbc;

import io.github.zenqueries.Zen;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Wrapper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A result set that may be read inside a ban, but not written through or refreshed. */
final class GuardedResultSet extends ForwardingResultSet {
  private final GuardedConnection connection;

  /** Null until asked for, if the driver made the statement itself, as it does for metadata. */
  private @Nullable Statement statement;

  GuardedResultSet(ResultSet rows, GuardedConnection connection, @Nullable Statement statement) {
    super(rows);
    this.connection = connection;
    this.statement = statement;
  }

  /**
   * Guards a column or out parameter that is a cursor, unless it was asked for as a vendor type.
   */
  static <T> @Nullable T guardCursor(
      @Nullable T value, Class<T> type, GuardedConnection connection) {
    return (type == Object.class || type == ResultSet.class) && value instanceof ResultSet cursor
        ? type.cast(new GuardedResultSet(cursor, connection, null))
        : value;
  }

  @Override
  Wrapper delegate() {
    return rows;
  }

  @Override
  <T> @Nullable T guardValue(@Nullable T value, Class<T> type) {
    return guardCursor(value, type, connection);
  }

  @Override
  public @Nullable Statement getStatement() throws SQLException {
    Statement original = rows.getStatement();
    if (original == null) {
      return null;
    }
    if (statement == null) {
      statement = connection.guard(original);
    }
    return statement;
  }

  @Override
  public void insertRow() throws SQLException {
    run("insert", "insertRow", rows::insertRow);
  }

  @Override
  public void updateRow() throws SQLException {
    run("update", "updateRow", rows::updateRow);
  }

  @Override
  public void deleteRow() throws SQLException {
    run("delete", "deleteRow", rows::deleteRow);
  }

  @Override
  public void refreshRow() throws SQLException {
    run("select", "refreshRow", rows::refreshRow);
  }

  /**
   * The driver writes the SQL for a row change itself, so the checkpoint is given a stand-in: the
   * verb, such as {@code update}, and the name of the method in an SQL comment.
   */
  private void run(String verb, String method, Zen.Task<SQLException> driver) throws SQLException {
    if (connection.guard.checkpoint.isIdle()) {
      driver.run();
      return;
    }
    connection.guard.checkpoint.pass(
        verb + " /* ResultSet." + method + "() */",
        0,
        List.of(),
        () -> {
          driver.run();
          return true;
        });
  }
}
