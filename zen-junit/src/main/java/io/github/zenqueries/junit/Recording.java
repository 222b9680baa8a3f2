package io.github.zenqueries.junit;

import io.github.zenqueries.Checkpoint;
import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.QueryListener;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Counts every statement that passes a filter, and keeps as many as a {@link QueryCapture} does.
 */
final class Recording implements QueryListener {
  private final Filter filter;

  // Read at the start too, since a DataSource that is no longer referenced drops out of the list.
  private final Set<String> dataSources = new TreeSet<>(Checkpoint.dataSources());

  private final List<ExecutedQuery> queries = new ArrayList<>();
  private final Map<Repeat.Key, Repeat> repeats = new LinkedHashMap<>();
  private long count;

  Recording(Filter filter) {
    this.filter = filter;
  }

  @Override
  public synchronized void onQuery(ExecutedQuery query) {
    dataSources.addAll(query.dataSources());
    Summary summary = Summary.of(query.sql());
    if (!filter.accepts(query, summary)) {
      return;
    }
    if (++count <= QueryCapture.LIMIT) {
      queries.add(query);
    }
    Repeat.Key key = Repeat.Key.of(query, summary);
    if (repeats.size() < QueryCapture.LIMIT || repeats.containsKey(key) || key.failed()) {
      repeats.merge(key, new Repeat(query, 1), Repeat::plus);
    }
  }

  Filter filter() {
    return filter;
  }

  synchronized long count() {
    return count;
  }

  /** Every execution, in order. Fails if there were too many to keep. */
  synchronized List<ExecutedQuery> queries() {
    if (count > queries.size()) {
      throw new QueryAssertionError(
          "Cannot compare the shape of "
              + Text.queries(count)
              + ": detail is kept for the first "
              + QueryCapture.LIMIT
              + ". Narrow the check, or assert the count."
              + Report.statements(this, false));
    }
    return List.copyOf(queries);
  }

  /** In the order of their first execution. */
  synchronized Map<Repeat.Key, Repeat> repeats() {
    return new LinkedHashMap<>(repeats);
  }

  /** Fails if the statements in question could not have been seen. */
  synchronized void requireGuard() {
    dataSources.addAll(Checkpoint.dataSources());
    if (dataSources.isEmpty()) {
      throw new QueryAssertionError(
          "No guarded DataSource exists, so no query can be seen. Give the code under test ZenDataSource.wrap(dataSource) or, with Spring Boot, add zen-spring, leave zen.enabled on, and use a test slice that has a DataSource.");
    }
    for (String name : filter.dataSources()) {
      if (!dataSources.contains(name)) {
        throw new QueryAssertionError(
            "No guarded DataSource is named "
                + Text.value(name)
                + ". The names are "
                + Text.values(List.copyOf(dataSources))
                + ".");
      }
    }
  }
}
