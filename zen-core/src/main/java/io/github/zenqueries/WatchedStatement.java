package io.github.zenqueries;

import io.github.zenqueries.internal.repeat.Sighting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement on its way through a {@link Checkpoint}, as the search for repeats sees it. */
record WatchedStatement(
    Execution execution,
    Explanation explanation,
    List<@Nullable Object> parameters,
    String dataSource)
    implements Sighting {
  @Override
  public String sql() {
    return execution.sql;
  }

  @Override
  public boolean isMySql() {
    return execution.isMySql();
  }

  @Override
  public List<StackWalker.StackFrame> frames() {
    return execution.placeAndCause().clues().stack().frames();
  }

  @Override
  public Origin origin() {
    return explanation.origin();
  }

  @Override
  public Fix fix() {
    return explanation.fix();
  }
}
