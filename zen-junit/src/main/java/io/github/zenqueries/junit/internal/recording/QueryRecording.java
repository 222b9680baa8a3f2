package io.github.zenqueries.junit.internal.recording;

import io.github.zenqueries.Checkpoint;
import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.internal.capture.ConnectionListener;
import io.github.zenqueries.junit.internal.hibernate.OpenSessions;
import io.github.zenqueries.junit.internal.sql.ClassifiedSql;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The statements of one assertion: a {@link Watch} feeds it, and a check reads it. It counts all
 * that pass the filter, and keeps the first of each statement. It also notes the tables and threads
 * that it left out, since they can explain a count.
 */
public final class QueryRecording implements ConnectionListener {
  /** The statements that would have passed the filter, had their threads been watched. */
  public record Unwatched(long count, String firstThread, String firstOrigin) {}

  /** Roughly the bytes of SQL and values that the folded executions may hold. */
  private static final long FOLDED_BYTES = 40_000_000;

  private static final int BYTES_PER_VALUE = 100;

  private final QueryFilter filter;
  private final boolean keepsEach;
  private final @Nullable ConnectionListener next;
  // Read at the start too, since a DataSource that is no longer referenced drops out of the list.
  private final Set<String> dataSources = new TreeSet<>(Checkpoint.dataSources());
  private final List<ExecutedQuery> queries = new ArrayList<>();
  private final Map<FoldedQuery.Key, FoldedQuery> folded = new LinkedHashMap<>();
  private final Set<String> tables = new TreeSet<>();
  private long count;
  private long seen;
  private long foldedBytes;
  private @Nullable Unwatched unwatched;
  private OpenSessions.Content sessionContent = OpenSessions.Content.NOTHING;

  public QueryRecording(QueryFilter filter) {
    this(filter, false, null);
  }

  private QueryRecording(QueryFilter filter, boolean keepsEach, @Nullable ConnectionListener next) {
    this.filter = filter;
    this.keepsEach = keepsEach;
    this.next = next;
  }

  /** A recording that also keeps its first {@link QueryCapture#LIMIT} {@link #queries()}. */
  public static QueryRecording keepingEach(QueryFilter filter) {
    return new QueryRecording(filter, true, null);
  }

  /** A recording that keeps no execution, and tells {@code next} of those that pass the filter. */
  public static QueryRecording passingOn(QueryFilter filter, ConnectionListener next) {
    return new QueryRecording(filter, false, next);
  }

  @Override
  public synchronized void onQuery(ExecutedQuery query, @Nullable Connection connection) {
    dataSources.addAll(query.dataSources());
    ClassifiedSql sql = ClassifiedSql.of(query);
    seen++;
    if (tables.size() < QueryCapture.LIMIT) {
      tables.addAll(sql.tables());
    }
    if (!filter.accepts(query, sql)) {
      return;
    }
    if (++count <= QueryCapture.LIMIT && keepsEach) {
      queries.add(query);
    }
    if (next != null) {
      next.onQuery(query, connection);
    } else {
      fold(query, FoldedQuery.Key.of(query, sql));
    }
  }

  private void fold(ExecutedQuery query, FoldedQuery.Key key) {
    if (!folded.containsKey(key)) {
      if ((folded.size() >= QueryCapture.LIMIT || foldedBytes > FOLDED_BYTES) && !key.failed()) {
        return;
      }
      foldedBytes += query.sql().length() + (long) BYTES_PER_VALUE * query.parameters().size();
    }
    folded.merge(key, new FoldedQuery(query, 1), FoldedQuery::plus);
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

  /** The executions in order, if this recording is {@link #keepingEach}. */
  public synchronized List<ExecutedQuery> queries() {
    return List.copyOf(queries);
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
