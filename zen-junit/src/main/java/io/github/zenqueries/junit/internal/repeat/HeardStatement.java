package io.github.zenqueries.junit.internal.repeat;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.Fix;
import io.github.zenqueries.Origin;
import io.github.zenqueries.internal.repeat.Sighting;
import io.github.zenqueries.internal.site.NormalSql;
import java.lang.StackWalker.StackFrame;
import java.sql.Connection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The statement that a listener is being told of, as the search for repeats sees it. */
record HeardStatement(ExecutedQuery query, @Nullable Connection connection, List<StackFrame> frames)
    implements Sighting {
  @Override
  public String sql() {
    return query.sql();
  }

  @Override
  public boolean isMySql() {
    return NormalSql.needsMySqlRules(query.sql(), connection);
  }

  @Override
  public List<@Nullable Object> parameters() {
    return query.parameters();
  }

  @Override
  public String dataSource() {
    return query.dataSource();
  }

  @Override
  public Origin origin() {
    return query.origin();
  }

  @Override
  public @Nullable Fix fix() {
    return query.fix().orElse(null);
  }
}
