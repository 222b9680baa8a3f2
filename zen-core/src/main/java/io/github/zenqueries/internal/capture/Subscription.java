package io.github.zenqueries.internal.capture;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.QueryListener;
import io.github.zenqueries.internal.scope.OpenScope;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Keeps a {@link QueryListener} registered until its scope closes, for one thread or for all. Each
 * statement is shown to those {@link #inForce()}.
 */
public final class Subscription implements Adapter, OpenScope.Ending {
  /**
   * The adapter of a wrapped task, which brings the subscriptions of the thread that wrapped it.
   */
  public interface Carrier {
    Set<Subscription> subscriptions();
  }

  private static final List<Subscription> ALL_THREADS = new CopyOnWriteArrayList<>();

  /** Lets statements skip all recording with one read while nobody listens. */
  private static final AtomicInteger OPEN = new AtomicInteger();

  private final QueryListener listener;

  // A wrapped task can hold a subscription after its scope has closed.
  private volatile boolean cancelled;

  private Subscription(QueryListener listener) {
    this.listener = Objects.requireNonNull(listener, "listener");
  }

  public static OpenScope open(QueryListener listener, boolean allThreads) {
    Subscription subscription = new Subscription(listener);
    OPEN.incrementAndGet();
    if (allThreads) {
      ALL_THREADS.add(subscription);
    }
    OpenScope scope = OpenScope.open(subscription);
    scope.attach(subscription, Subscription.class, () -> subscription);
    return scope;
  }

  public static boolean anyOpen() {
    return OPEN.get() > 0;
  }

  /**
   * The subscriptions that see a statement on this thread: its own, a wrapped task's, and those for
   * all threads.
   */
  public static Set<Subscription> inForce() {
    if (!anyOpen()) {
      return Set.of();
    }
    Set<Subscription> found = new LinkedHashSet<>(ALL_THREADS);
    for (OpenScope scope = OpenScope.innermost(); scope != null; scope = scope.outer()) {
      if (scope.adapter() instanceof Subscription subscription) {
        found.add(subscription);
      } else if (scope.adapter() instanceof Carrier carrier) {
        found.addAll(carrier.subscriptions());
      }
    }
    found.removeIf(subscription -> subscription.cancelled);
    return found;
  }

  public QueryListener listener() {
    return listener;
  }

  @Override
  public void ended(boolean inOrder) {
    cancelled = true;
    ALL_THREADS.remove(this);
    OPEN.decrementAndGet();
  }
}
