package io.github.zenqueries.junit.internal.recording;

import io.github.zenqueries.QueryListener;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.internal.hibernate.OpenSessions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Listens to the SQL of one block or test, and passes it to recordings and printers. {@code
 * QueryCheck} and the JUnit extension open one around the user's code.
 */
public final class Watch implements AutoCloseable {
  /**
   * How a block is watched.
   *
   * @param freshSession whether to flush and clear Hibernate's sessions first, and flush them last
   */
  public record Options(boolean allThreads, boolean freshSession) {
    public Options or(Options other) {
      return new Options(allThreads || other.allThreads, freshSession || other.freshSession);
    }
  }

  private final Options options;

  /** Innermost first. */
  private final Deque<Scope> scopes = new ArrayDeque<>();

  public Watch(Options options, List<QueryRecording> recordings, List<QueryListener> others) {
    this.options = options;
    if (options.freshSession()) {
      OpenSessions.flushAndClear();
    }
    OpenSessions.Content content = OpenSessions.content();
    recordings.forEach(recording -> recording.startsWith(content));
    if (!options.allThreads()) {
      Thread own = Thread.currentThread();
      scopes.push(
          Zen.listenToAllThreads(
              query -> {
                if (!Thread.currentThread().equals(own)) {
                  recordings.forEach(recording -> recording.onOtherThread(query));
                }
              }));
    }
    recordings.forEach(this::listen);
    others.forEach(this::listen);
  }

  private void listen(QueryListener listener) {
    scopes.push(options.allThreads() ? Zen.listenToAllThreads(listener) : Zen.listen(listener));
  }

  /**
   * Flushes a fresh session, so that its writes count, and closes. After an exception, call only
   * {@link #close}.
   */
  public void finish() {
    try (Watch closing = this) {
      if (options.freshSession()) {
        OpenSessions.flush();
      }
    }
  }

  /** Closes every scope, even if one complains of a scope that the block left open. */
  @Override
  public void close() {
    Scope innermost = scopes.poll();
    if (innermost != null) {
      try (Watch rest = this) {
        innermost.close();
      }
    }
  }
}
