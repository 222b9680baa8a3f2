package io.github.zenqueries;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** A listener for the length of a scope. */
final class Subscription implements Adapter {
  private static final List<Subscription> ALL_THREADS = new CopyOnWriteArrayList<>();

  /** Lets statements skip all recording with one read while nobody listens. */
  private static final AtomicInteger OPEN = new AtomicInteger();

  private final QueryListener listener;

  // A wrapped task can hold a subscription after its scope has closed.
  private volatile boolean cancelled;

  private Subscription(QueryListener listener) {
    this.listener = Objects.requireNonNull(listener, "listener");
  }

  static Scope open(QueryListener listener, boolean allThreads) {
    Subscription subscription = new Subscription(listener);
    OPEN.incrementAndGet();
    if (allThreads) {
      ALL_THREADS.add(subscription);
    }
    return Scope.open(subscription);
  }

  static boolean anyOpen() {
    return OPEN.get() > 0;
  }

  /** Those that see a statement of this thread, each once. */
  static Set<Subscription> inForce() {
    if (!anyOpen()) {
      return Set.of();
    }
    Set<Subscription> found = new LinkedHashSet<>(ALL_THREADS);
    for (Scope scope = Scope.innermost(); scope != null; scope = scope.outer) {
      if (scope.adapter instanceof Subscription subscription) {
        found.add(subscription);
      } else if (scope.adapter instanceof Handoff handoff) {
        found.addAll(handoff.subscriptions());
      }
    }
    found.removeIf(subscription -> subscription.cancelled);
    return found;
  }

  QueryListener listener() {
    return listener;
  }

  void cancel() {
    cancelled = true;
    ALL_THREADS.remove(this);
    OPEN.decrementAndGet();
  }
}
