package io.github.zenqueries.internal.capture;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.QueryListener;
import java.sql.Connection;
import org.jspecify.annotations.Nullable;

/** A listener that must know which database a statement ran on. */
public interface ConnectionListener extends QueryListener {
  /** Called in place of {@link #onQuery(ExecutedQuery)}. The connection must not be kept. */
  void onQuery(ExecutedQuery query, @Nullable Connection connection);

  @Override
  default void onQuery(ExecutedQuery query) {
    onQuery(query, null);
  }

  /** Calls {@code listener}, with the connection if it is a {@code ConnectionListener}. */
  static void tell(QueryListener listener, ExecutedQuery query, @Nullable Connection connection) {
    if (listener instanceof ConnectionListener aware) {
      aware.onQuery(query, connection);
    } else {
      listener.onQuery(query);
    }
  }
}
