package io.github.zenqueries.junit.internal.recording;

import io.github.zenqueries.Checkpoint;
import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.QueryListener;
import io.github.zenqueries.internal.scope.LoadingAhead;
import io.github.zenqueries.junit.internal.hibernate.OpenSessions;
import io.github.zenqueries.junit.internal.sql.ClassifiedSql;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The statements of one assertion: a {@link Watch} feeds it, and a check reads it. It counts all
 * that pass the filter, and keeps the first {@link QueryCapture#LIMIT}. It also notes the tables
 * and threads that it left out, since they can explain a count.
 */
public final class QueryRecording implements QueryListener {
  /** The statements that would have passed the filter, had their threads been watched. */
  public record Unwatched(long count, String firstThread, String firstOrigin) {}

  private final QueryFilter filter;
  // Read at the start too, since a DataSource that is no longer referenced drops out of the list.
  private final Set<String> dataSources = new TreeSet<>(Checkpoint.dataSources());
  private final List<ExecutedQuery> queries = new ArrayList<>();
  private final IdentityHashMap<ExecutedQuery, LoadingAhead> loadingAhead = new IdentityHashMap<>();
  private final Map<FoldedQuery.Key, FoldedQuery> folded = new LinkedHashMap<>();
  private final Set<String> tables = new TreeSet<>();
  private long count;
  private long seen;
  private @Nullable Unwatched unwatched;
  private OpenSessions.Content sessionContent = OpenSessions.Content.NOTHING;

  public QueryRecording(QueryFilter filter) {
    this.filter = filter;
  }

  @Override
  public synchronized void onQuery(ExecutedQuery query) {
    dataSources.addAll(query.dataSources());
    ClassifiedSql sql = ClassifiedSql.of(query);
    seen++;
    if (tables.size() < QueryCapture.LIMIT) {
      tables.addAll(sql.tables());
    }
    if (!filter.accepts(query, sql)) {
      return;
    }
    if (++count <= QueryCapture.LIMIT) {
      queries.add(query);
      LoadingAhead mark = LoadingAhead.current();
      if (mark != null) {
        loadingAhead.put(query, mark);
      }
    }
    FoldedQuery.Key key = FoldedQuery.Key.of(query, sql);
    if (folded.size() < QueryCapture.LIMIT || folded.containsKey(key) || key.failed()) {
      folded.merge(key, new FoldedQuery(query, 1), FoldedQuery::plus);
    }
  }

  synchronized void onOtherThread(ExecutedQuery query) {
    if (count == 0 && filter.accepts(query, ClassifiedSql.of(query))) {
      unwatched =
          unwatched == null
              ? new Unwatched(1, Thread.currentThread().getName(), query.origin().toString())
              : new Unwatched(unwatched.count + 1, unwatched.firstThread, unwatched.firstOrigin);
    }
  }

  synchronized void startsWith(OpenSessions.Content content) {
    sessionContent = content;
  }

  public QueryFilter filter() {
    return filter;
  }

  public synchronized long count() {
    return count;
  }

  /** The number of executions, whether or not they passed the filter. */
  public synchronized long seen() {
    return seen;
  }

  /** The tables of all executions, whether or not they passed the filter. */
  public synchronized Set<String> tables() {
    return new TreeSet<>(tables);
  }

  /** Null unless the recording is empty and other threads ran what it was looking for. */
  public synchronized @Nullable Unwatched unwatched() {
    return count == 0 ? unwatched : null;
  }

  /** What Hibernate's sessions held at the start. */
  public synchronized OpenSessions.Content sessionContent() {
    return sessionContent;
  }

  /** The executions that were kept, in order. */
  public synchronized List<ExecutedQuery> queries() {
    return List.copyOf(queries);
  }

  /** Whether a prefetch or a batch ran this one of the {@link #queries()}. Null if neither did. */
  public synchronized @Nullable LoadingAhead loadingAhead(ExecutedQuery query) {
    return loadingAhead.get(query);
  }

  /** The executions, folded by statement and origin, in the order in which each first ran. */
  public synchronized Map<FoldedQuery.Key, FoldedQuery> folded() {
    return new LinkedHashMap<>(folded);
  }

  /** The names of the guarded DataSources that existed or were passed. */
  public synchronized Set<String> dataSources() {
    dataSources.addAll(Checkpoint.dataSources());
    return new TreeSet<>(dataSources);
  }
}
