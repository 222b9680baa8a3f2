package io.github.zenqueries.jdbc;

import io.github.zenqueries.ZenPolicy;
import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.ConnectionBuilder;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.ShardingKeyBuilder;
import java.sql.Wrapper;
import java.util.Objects;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * A DataSource whose statements obey {@link io.github.zenqueries.Zen}'s bans and show up in its
 * captures.
 *
 * <pre>{@code
 * DataSource guarded = ZenDataSource.wrap(pool);
 * }</pre>
 *
 * <p>Hand out only the guarded one: SQL that goes straight to the pool, or through a vendor handle
 * such as {@code connection.unwrap(PGConnection.class)}, is not seen. Wrapping twice is harmless;
 * the outer policy then applies.
 *
 * <p>Also unseen are {@code unwrap(Connection.class)} and connections from a vendor's own builder
 * type, such as {@code UCPConnectionBuilder}. On PostgreSQL, reading or writing a {@code Blob} or
 * {@code Clob} calls the server with no statement, so it is neither refused nor counted.
 */
public final class ZenDataSource extends ForwardingWrapper implements DataSource, AutoCloseable {
  private final DataSource dataSource;
  private final ConnectionGuard guard;

  private ZenDataSource(DataSource dataSource, ConnectionGuard guard) {
    this.dataSource = Objects.requireNonNull(dataSource, "dataSource");
    this.guard = guard;
  }

  /** Guards {@code dataSource} with the default policy, or returns it if it is a ZenDataSource. */
  public static ZenDataSource wrap(DataSource dataSource) {
    return dataSource instanceof ZenDataSource guarded
        ? guarded
        : wrap(dataSource, ZenPolicy.builder().build());
  }

  /** Guards {@code dataSource} under the name "dataSource". */
  public static ZenDataSource wrap(DataSource dataSource, ZenPolicy policy) {
    return wrap(dataSource, policy, "dataSource");
  }

  /** Guards {@code dataSource} under a name that tells its statements apart in captures. */
  public static ZenDataSource wrap(DataSource dataSource, ZenPolicy policy, String name) {
    return new ZenDataSource(dataSource, new ConnectionGuard(policy, name));
  }

  @Override
  Wrapper delegate() {
    return dataSource;
  }

  /** Gives this DataSource where it is of that type, so that the guard stays on. */
  @Override
  public <T> T unwrap(Class<T> type) throws SQLException {
    return type.isInstance(this) ? type.cast(this) : super.unwrap(type);
  }

  @Override
  public @Nullable Connection getConnection() throws SQLException {
    return guard.guard(dataSource.getConnection());
  }

  @Override
  public @Nullable Connection getConnection(String username, String password) throws SQLException {
    return guard.guard(dataSource.getConnection(username, password));
  }

  @Override
  public @Nullable ConnectionBuilder createConnectionBuilder() throws SQLException {
    return guard.guard(dataSource.createConnectionBuilder(), ConnectionBuilder.class);
  }

  @Override
  public ShardingKeyBuilder createShardingKeyBuilder() throws SQLException {
    return dataSource.createShardingKeyBuilder();
  }

  @Override
  public PrintWriter getLogWriter() throws SQLException {
    return dataSource.getLogWriter();
  }

  @Override
  public void setLogWriter(PrintWriter out) throws SQLException {
    dataSource.setLogWriter(out);
  }

  @Override
  public int getLoginTimeout() throws SQLException {
    return dataSource.getLoginTimeout();
  }

  @Override
  public void setLoginTimeout(int seconds) throws SQLException {
    dataSource.setLoginTimeout(seconds);
  }

  @Override
  public Logger getParentLogger() throws SQLFeatureNotSupportedException {
    return dataSource.getParentLogger();
  }

  /** Closes the wrapped DataSource if it is {@link AutoCloseable}. */
  @Override
  public void close() throws SQLException {
    if (dataSource instanceof AutoCloseable closeable) {
      try {
        closeable.close();
      } catch (SQLException | RuntimeException e) {
        throw e;
      } catch (Exception e) {
        throw new SQLException("Could not close " + dataSource, e);
      }
    }
  }
}
