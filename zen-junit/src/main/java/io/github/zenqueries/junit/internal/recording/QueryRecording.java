package io.github.zenqueries.junit.internal.recording;

import io.github.zenqueries.Checkpoint;
import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.QueryListener;
import io.github.zenqueries.junit.internal.sql.ClassifiedSql;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Counts every statement that passes a filter, and keeps as many as a {@link QueryCapture} does.
 */
public final class QueryRecording implements QueryListener {
  private final QueryFilter filter;

  // Read at the start too, since a DataSource that is no longer referenced drops out of the list.
  private final Set<String> dataSources = new TreeSet<>(Checkpoint.dataSources());

  private final List<ExecutedQuery> queries = new ArrayList<>();
  private final Map<FoldedQuery.Key, FoldedQuery> repeats = new LinkedHashMap<>();
  private long count;

  public QueryRecording(QueryFilter filter) {
    this.filter = filter;
  }

  @Override
  public synchronized void onQuery(ExecutedQuery query) {
    dataSources.addAll(query.dataSources());
    ClassifiedSql summary = ClassifiedSql.of(query.sql());
    if (!filter.accepts(query, summary)) {
      return;
    }
    if (++count <= QueryCapture.LIMIT) {
      queries.add(query);
    }
    FoldedQuery.Key key = FoldedQuery.Key.of(query, summary);
    if (repeats.size() < QueryCapture.LIMIT || repeats.containsKey(key) || key.failed()) {
      repeats.merge(key, new FoldedQuery(query, 1), FoldedQuery::plus);
    }
  }

  public QueryFilter filter() {
    return filter;
  }

  public synchronized long count() {
    return count;
  }

  /** The executions that were kept, in order. */
  public synchronized List<ExecutedQuery> queries() {
    return List.copyOf(queries);
  }

  /** In the order of their first execution. */
  public synchronized Map<FoldedQuery.Key, FoldedQuery> repeats() {
    return new LinkedHashMap<>(repeats);
  }

  /** The names of the guarded DataSources that existed or were passed. */
  public synchronized Set<String> dataSources() {
    dataSources.addAll(Checkpoint.dataSources());
    return new TreeSet<>(dataSources);
  }
}
