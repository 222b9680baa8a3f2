package io.github.zenqueries.jdbc;

import io.github.zenqueries.Checkpoint;
import io.github.zenqueries.ZenPolicy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Guards the connections of one DataSource. It serves integrations that must keep the DataSource's
 * own class and so cannot use {@link ZenDataSource}. Applications do not need this type.
 */
public final class ConnectionGuard {
  final ZenPolicy policy;
  final Checkpoint checkpoint;

  /** The name tells the statements of this DataSource apart in captures. */
  public ConnectionGuard(ZenPolicy policy, String name) {
    this.policy = policy;
    this.checkpoint = new Checkpoint(policy, name);
  }

  /** Guards a connection without calling anything on it. Null stays null. */
  public @Nullable Connection guard(@Nullable Connection connection) {
    return connection == null ? null : new GuardedConnection(connection, this);
  }

  /**
   * Guards what a method declared to return {@code type} has returned, if that is a connection, a
   * pooled or XA connection, or a builder of one. Anything else comes back as it is.
   */
  public <T> @Nullable T guard(@Nullable T result, Class<T> type) {
    return ConnectionSource.guard(
        result, type, connection -> new GuardedConnection(connection, this));
  }

  /**
   * Guards a connection that must keep its own class.
   *
   * @param standIn makes an object of that class which forwards the JDBC methods to its argument
   * @return that object, to which its statements also lead back
   */
  public Connection guardBehind(Connection connection, UnaryOperator<Connection> standIn) {
    GuardedConnection guarded = new GuardedConnection(connection, this);
    guarded.handedOut = standIn.apply(guarded);
    return guarded.handedOut;
  }

  /** Whether this is a guarded connection, or says that it wraps one. */
  public static boolean isGuarded(Connection connection) throws SQLException {
    return connection.isWrapperFor(GuardedConnection.class);
  }

  /**
   * The connection as the DataSource knows it, for passing back to a method like {@code
   * evictConnection}.
   */
  public Connection original(Connection connection) {
    return connection instanceof GuardedConnection guarded && guarded.guard == this
        ? guarded.connection
        : connection;
  }
}
