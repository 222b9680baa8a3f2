package io.github.zenqueries.internal.scope;

import io.github.zenqueries.Adapter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One request, shared by its threads and dispatches. A policy that looks for repeats attaches a
 * {@link Watcher} at the first select. Whoever serves the request says when to look and when it is
 * over: Spring's {@code ServedRequest}, or the scope of {@code Zen.route}.
 */
public final class Request {
  /** An adapter whose scope is a part of a request. */
  public interface Part extends Adapter {
    @Nullable Request request();
  }

  /** Collects what one policy sees of a request. */
  public interface Watcher {
    /** Whether {@link #refuse} can ever have an answer. */
    boolean mayRefuse();

    /** Reports the repeats that fail the request, and returns their refusal if there are any. */
    @Nullable RuntimeException refuse(@Nullable String endpoint);

    /** Reports the repeats that have not been reported yet, as let through. */
    void letThrough(@Nullable String endpoint);
  }

  private volatile Map<Object, Watcher> watchers = Map.of();
  private volatile @Nullable String endpoint;
  private volatile boolean over;

  /** The request that this thread is serving. Of nested ones, the outermost stands. */
  public static @Nullable Request current() {
    Request request = null;
    for (OpenScope scope = OpenScope.innermost(); scope != null; scope = scope.outer()) {
      if (scope.adapter() instanceof Part part && part.request() != null) {
        request = part.request();
      }
    }
    return request;
  }

  /** The watcher under this key, which is made if there is none. */
  public <W extends Watcher> W watcher(Object key, Class<W> type, Supplier<W> initial) {
    if (!watchers.containsKey(key)) {
      attach(key, initial);
    }
    return type.cast(Objects.requireNonNull(watchers.get(key)));
  }

  private synchronized void attach(Object key, Supplier<? extends Watcher> initial) {
    Map<Object, Watcher> more = new LinkedHashMap<>(watchers);
    more.computeIfAbsent(key, absent -> initial.get());
    watchers = more;
  }

  public boolean hasEndpoint() {
    return endpoint != null;
  }

  /** Such as {@code GET /orders/{id}}. Without one, a repeat goes under the method that ran it. */
  public void setEndpoint(String endpoint) {
    this.endpoint = endpoint;
  }

  public boolean isWatched() {
    return !watchers.isEmpty();
  }

  public boolean mayBeRefused() {
    return isWatched() && watchers.values().stream().anyMatch(Watcher::mayRefuse);
  }

  /** Throws if the request has a repeat that fails it. Call it where no transaction is open. */
  public void refuseRepeats() {
    for (Watcher watcher : watchers.values()) {
      RuntimeException refusal = watcher.refuse(endpoint);
      if (refusal != null) {
        throw refusal;
      }
    }
  }

  /** Reports what is left. It fails nothing, so call {@link #refuseRepeats} first. */
  public void end() {
    over = true;
    watchers.values().forEach(watcher -> watcher.letThrough(endpoint));
  }

  /** A wrapped task has ended. If it has outlived the request, nobody else would report for it. */
  public void taskEnded() {
    if (over) {
      end();
    }
  }
}
