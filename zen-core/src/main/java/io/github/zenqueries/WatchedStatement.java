package io.github.zenqueries;

import io.github.zenqueries.internal.repeat.Sighting;
import io.github.zenqueries.internal.site.NormalSql;
import java.sql.Connection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement on its way through a {@link Checkpoint}, as the search for repeats sees it. Most are
 * never traced, so its {@link Execution} is made only when the search asks.
 */
final class WatchedStatement implements Sighting {
  private final String sql;
  private final List<@Nullable Object> parameters;
  private final @Nullable Connection connection;
  private final String dataSource;
  private @Nullable Explanation explanation;

  WatchedStatement(
      String sql,
      List<@Nullable Object> parameters,
      @Nullable Connection connection,
      String dataSource) {
    this.sql = sql;
    this.parameters = parameters;
    this.connection = connection;
    this.dataSource = dataSource;
  }

  @Override
  public String sql() {
    return sql;
  }

  @Override
  public boolean isMySql() {
    return NormalSql.needsMySqlRules(sql, connection);
  }

  @Override
  public List<@Nullable Object> parameters() {
    return parameters;
  }

  @Override
  public String dataSource() {
    return dataSource;
  }

  @Override
  public List<StackWalker.StackFrame> frames() {
    return explanation().execution.frames();
  }

  @Override
  public Origin origin() {
    return explanation().origin();
  }

  @Override
  public Fix fix() {
    return explanation().fix();
  }

  private Explanation explanation() {
    if (explanation == null) {
      explanation = new Explanation(new Execution(sql, connection, Checkpoint.class));
    }
    return explanation;
  }
}
