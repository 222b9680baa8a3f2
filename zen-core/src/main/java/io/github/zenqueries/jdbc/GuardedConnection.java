package io.github.zenqueries.jdbc;

import io.github.zenqueries.ZenPolicy;
import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Wrapper;
import org.jspecify.annotations.Nullable;

/**
 * The connection that {@link ConnectionGuard} hands to the application. It wraps each statement
 * that the driver makes, so that executing it passes the guard's checkpoint.
 */
final class GuardedConnection extends ForwardingConnection {
  final ConnectionGuard guard;

  /**
   * What {@code getConnection()} returns on statements and metadata: this object, or the stand-in
   * from {@link ConnectionGuard#guardBehind}.
   */
  Connection handedOut = this;

  GuardedConnection(Connection connection, ConnectionGuard guard) {
    super(connection);
    this.guard = guard;
  }

  @Override
  Wrapper delegate() {
    return connection;
  }

  /** Also gives the policy, so that it can be found from behind other libraries' wrappers. */
  @Override
  public <T> T unwrap(Class<T> type) throws SQLException {
    return type == ZenPolicy.class ? type.cast(guard.policy) : super.unwrap(type);
  }

  @Override
  public boolean isWrapperFor(Class<?> type) throws SQLException {
    return type == ZenPolicy.class || super.isWrapperFor(type);
  }

  @Override
  public @Nullable Statement createStatement() throws SQLException {
    return guard(connection.createStatement());
  }

  @Override
  public @Nullable Statement createStatement(int type, int concurrency) throws SQLException {
    return guard(connection.createStatement(type, concurrency));
  }

  @Override
  public @Nullable Statement createStatement(int type, int concurrency, int holdability)
      throws SQLException {
    return guard(connection.createStatement(type, concurrency, holdability));
  }

  @Override
  public @Nullable PreparedStatement prepareStatement(String sql) throws SQLException {
    return prepared(
        guard.checkpoint.prepare(sql, connection, () -> connection.prepareStatement(sql)), sql);
  }

  @Override
  public @Nullable PreparedStatement prepareStatement(String sql, int generatedKeys)
      throws SQLException {
    return prepared(
        guard.checkpoint.prepare(
            sql, connection, () -> connection.prepareStatement(sql, generatedKeys)),
        sql);
  }

  @Override
  public @Nullable PreparedStatement prepareStatement(String sql, int[] columns)
      throws SQLException {
    return prepared(
        guard.checkpoint.prepare(sql, connection, () -> connection.prepareStatement(sql, columns)),
        sql);
  }

  @Override
  public @Nullable PreparedStatement prepareStatement(String sql, String[] columns)
      throws SQLException {
    return prepared(
        guard.checkpoint.prepare(sql, connection, () -> connection.prepareStatement(sql, columns)),
        sql);
  }

  @Override
  public @Nullable PreparedStatement prepareStatement(String sql, int type, int concurrency)
      throws SQLException {
    return prepared(
        guard.checkpoint.prepare(
            sql, connection, () -> connection.prepareStatement(sql, type, concurrency)),
        sql);
  }

  @Override
  public @Nullable PreparedStatement prepareStatement(
      String sql, int type, int concurrency, int holdability) throws SQLException {
    return prepared(
        guard.checkpoint.prepare(
            sql,
            connection,
            () -> connection.prepareStatement(sql, type, concurrency, holdability)),
        sql);
  }

  @Override
  public @Nullable CallableStatement prepareCall(String sql) throws SQLException {
    return callable(
        guard.checkpoint.prepare(sql, connection, () -> connection.prepareCall(sql)), sql);
  }

  @Override
  public @Nullable CallableStatement prepareCall(String sql, int type, int concurrency)
      throws SQLException {
    return callable(
        guard.checkpoint.prepare(
            sql, connection, () -> connection.prepareCall(sql, type, concurrency)),
        sql);
  }

  @Override
  public @Nullable CallableStatement prepareCall(
      String sql, int type, int concurrency, int holdability) throws SQLException {
    return callable(
        guard.checkpoint.prepare(
            sql, connection, () -> connection.prepareCall(sql, type, concurrency, holdability)),
        sql);
  }

  @Override
  public @Nullable DatabaseMetaData getMetaData() throws SQLException {
    DatabaseMetaData metaData = connection.getMetaData();
    return metaData == null ? null : new GuardedDatabaseMetaData(metaData, this);
  }

  @Nullable Statement guard(@Nullable Statement statement) {
    return statement == null ? null : new GuardedStatement(statement, this);
  }

  private @Nullable PreparedStatement prepared(@Nullable PreparedStatement statement, String sql) {
    return statement == null ? null : new GuardedPreparedStatement(statement, this, sql);
  }

  private @Nullable CallableStatement callable(@Nullable CallableStatement statement, String sql) {
    return statement == null ? null : new ForwardingCallableStatement(statement, this, sql);
  }
}
