package io.github.zenqueries.jdbc;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Wrapper;
import org.jspecify.annotations.Nullable;

/**
 * Wraps the connection and result sets that metadata returns, so that {@code
 * getTables(...).getStatement()} is no way around the guard. Reading metadata is itself never
 * banned.
 */
final class GuardedDatabaseMetaData extends ForwardingDatabaseMetaData {
  private final GuardedConnection connection;

  GuardedDatabaseMetaData(DatabaseMetaData metaData, GuardedConnection connection) {
    super(metaData);
    this.connection = connection;
  }

  @Override
  Wrapper delegate() {
    return metaData;
  }

  @Override
  @Nullable ResultSet guard(@Nullable ResultSet rows) {
    return rows == null ? null : new GuardedResultSet(rows, connection, null);
  }

  @Override
  public @Nullable Connection getConnection() throws SQLException {
    return metaData.getConnection() == null ? null : connection.handedOut;
  }
}
