package io.github.zenqueries.junit.internal.repeat;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.internal.capture.ConnectionListener;
import io.github.zenqueries.internal.scope.Request;
import io.github.zenqueries.internal.stack.CallStack;
import java.sql.Connection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each statement of one assertion, while it runs, to the search of its request. */
public final class RepeatFinder implements ConnectionListener {
  /** More than a server has threads, so the request that ran SQL longest ago has ended. */
  private static final int OPEN_REQUESTS = 256;

  private final RequestSearch outsideRequests = new RequestSearch();

  /** The one that ran SQL longest ago comes first. */
  private final Map<Object, RequestSearch> requests = new LinkedHashMap<>(16, 0.75f, true);

  private final RepeatReport report = new RepeatReport();

  @Override
  public synchronized void onQuery(ExecutedQuery query, @Nullable Connection connection) {
    if (query.batchSize() == 0) {
      currentSearch().add(new HeardStatement(query, connection, CallStack.whole()));
    }
  }

  private RequestSearch currentSearch() {
    Request marked = Request.current();
    Object request = marked != null ? marked : SpringRequests.current();
    if (request == null) {
      return outsideRequests;
    }
    RequestSearch search = requests.computeIfAbsent(request, first -> new RequestSearch());
    if (requests.size() > OPEN_REQUESTS) {
      var oldest = requests.values().iterator();
      report.add(oldest.next());
      oldest.remove();
    }
    return search;
  }

  /** What has been found so far. */
  public synchronized RepeatReport report() {
    RepeatReport all = report.copy();
    all.add(outsideRequests);
    requests.values().forEach(all::add);
    return all;
  }
}
