package io.github.zenqueries;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The statements run between {@link Zen#capture()} and {@link #close()}. It can be read at any time
 * and from any thread.
 *
 * <p>It keeps the first {@value #LIMIT} executions. Past that it only counts: see {@link
 * #dropped()}.
 */
public final class QueryCapture implements AutoCloseable {
  /** How many executions are kept. */
  public static final int LIMIT = 10_000;

  private final List<ExecutedQuery> queries = new ArrayList<>();
  private final Scope scope;
  private long count;

  QueryCapture(Function<QueryListener, Scope> listen) {
    this.scope = listen.apply(this::add);
  }

  private synchronized void add(ExecutedQuery query) {
    if (++count <= LIMIT) {
      queries.add(query);
    }
  }

  /** The kept executions, in the order in which they ended. */
  public synchronized List<ExecutedQuery> queries() {
    return List.copyOf(queries);
  }

  /** The number of executions, kept or not. */
  public synchronized long count() {
    return count;
  }

  /** The number of executions that were counted but not kept. */
  public synchronized long dropped() {
    return count - queries.size();
  }

  /** Stops recording, by the rules of {@link Scope#close()}. */
  @Override
  public void close() {
    scope.close();
  }

  @Override
  public synchronized String toString() {
    return count
        + (count == 1 ? " query" : " queries")
        + (dropped() == 0 ? "" : " (detail dropped for the last " + dropped() + ")");
  }
}
