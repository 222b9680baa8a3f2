package io.github.zenqueries;

import io.github.zenqueries.internal.capture.Subscription;
import io.github.zenqueries.internal.handoff.Handoff;
import io.github.zenqueries.internal.hibernate.loading.Prefetcher;
import io.github.zenqueries.internal.lazy.Fetcher;
import io.github.zenqueries.internal.scope.RoutedRequest;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Says where SQL may run.
 *
 * <pre>{@code
 * List<Pizza> pizzas = repository.findAll();
 * try (var scope = Zen.queriesDisabled()) {
 *   render(pizzas); // a lazy load in here throws QueriesDisabledException
 * }
 * }</pre>
 *
 * <p>A ban holds on the thread that opened it, for every DataSource wrapped by {@link
 * io.github.zenqueries.jdbc.ZenDataSource}. Enabling wins: inside {@link
 * #queriesDangerouslyEnabled()} a further ban does nothing.
 *
 * <p>Always open a {@link Scope} with try-with-resources, or use a callback form. A scope kept in a
 * field and never closed stays on its thread, and so bans the next task of a pool.
 *
 * <p>A ban refuses a statement when it is executed, whenever it was prepared: reads, writes,
 * batches, calls, and row changes through a {@code ResultSet}. After a caught refusal the ban is
 * still on.
 */
public final class Zen {
  private Zen() {}

  /** Work that returns a value and may throw {@code X}. */
  @FunctionalInterface
  public interface Call<T extends @Nullable Object, X extends Throwable> {
    /** Does the work. */
    T call() throws X;
  }

  /** Work that returns nothing and may throw {@code X}. */
  @FunctionalInterface
  public interface Task<X extends Throwable> {
    /** Does the work. */
    void run() throws X;
  }

  /** Bans SQL on this thread until the scope is closed. */
  public static Scope queriesDisabled() {
    return Block.DISABLED.enter();
  }

  /** Lets SQL run on this thread until the scope is closed, whatever bans surround or follow it. */
  public static Scope queriesDangerouslyEnabled() {
    return Block.ENABLED.enter();
  }

  /** Returns what {@code call} returns, with SQL banned while it runs. */
  public static <T extends @Nullable Object, X extends Throwable> T callWithQueriesDisabled(
      Call<T, X> call) throws X {
    try (Scope scope = queriesDisabled()) {
      return call.call();
    }
  }

  /** Runs {@code task} with SQL banned. */
  public static <X extends Throwable> void runWithQueriesDisabled(Task<X> task) throws X {
    try (Scope scope = queriesDisabled()) {
      task.run();
    }
  }

  /** Returns what {@code call} returns, with SQL let through while it runs. */
  public static <T extends @Nullable Object, X extends Throwable>
      T callWithQueriesDangerouslyEnabled(Call<T, X> call) throws X {
    try (Scope scope = queriesDangerouslyEnabled()) {
      return call.call();
    }
  }

  /** Runs {@code task} with SQL let through. */
  public static <X extends Throwable> void runWithQueriesDangerouslyEnabled(Task<X> task) throws X {
    try (Scope scope = queriesDangerouslyEnabled()) {
      task.run();
    }
  }

  /**
   * Loads a Hibernate proxy or collection, or any other lazy {@link Collection} or {@link Map}, and
   * returns the same object. The elements' own associations stay lazy. Null and every other object
   * pass through. Inside a ban the load is refused like any query.
   */
  public static <T extends @Nullable Object> T fetch(T lazy) {
    Fetcher.fetch(lazy);
    return lazy;
  }

  /**
   * Loads paths of associations for Hibernate entities that are already loaded, and returns {@code
   * roots}.
   *
   * <pre>{@code
   * model.addAttribute("orders", Zen.prefetch(repository.findAll(page), "customer", "items.bakedBy"));
   * }</pre>
   *
   * <p>Each step takes one statement for up to 500 owners, and none for what is already loaded.
   * Paths with a common start share it. Nothing is flushed, and no two collections are joined, so
   * rows do not multiply and paging is undisturbed. Inside a ban it is refused like any query.
   *
   * <p>It needs an open session, and throws Hibernate's {@code LazyInitializationException} without
   * one. The roots may belong to several sessions. Only they are served: {@code @BatchSize}, {@code
   * default_batch_fetch_size} and an earlier commit make no difference. The result is that of lazy
   * loading, with its order, filters, restrictions and soft deletes. What is in the second-level
   * cache takes no statement. A proxy whose row is gone fails only when it is used.
   *
   * <p>Of a map among the roots, the values count. After a map in a path, the path goes on from its
   * values, and from keys that are entities. An attribute of one subclass is loaded for the roots
   * that have it. A lazy column needs bytecode enhancement. A {@code *} ends on cycles.
   *
   * <p>Paths are checked against the mapping even if a collection on the way is empty. With no
   * roots there is no mapping to check. A root that is no entity is an {@code
   * IllegalArgumentException} too.
   *
   * <p>An eager bag is a {@code List} without {@code @OrderColumn}. Behind a row that owners share,
   * as in {@code author.team.roles}, joining it would repeat its elements, so it takes a statement
   * of its own. While a fetch profile is enabled, a lazy bag counts too, and the step is loaded
   * owner by owner.
   *
   * @param roots an entity or proxy, or an {@code Iterable}, array, {@code Optional} or map of
   *     them, nested to any depth. Nulls and repeats are skipped. Roots that are themselves lazy
   *     are loaded, with or without paths.
   * @param paths attribute names of the mapping, joined by dots. A step goes through an
   *     association, an element collection or an embeddable; the last may be a lazy column. A
   *     {@code *} after a step repeats it until nothing new is found: {@code "children*.products"}
   *     loads a whole tree, and the products of each of its nodes.
   * @throws IllegalArgumentException before any SQL runs, if a path does not fit the mapping
   * @throws IllegalStateException if Hibernate is not on the class path
   */
  public static <T extends @Nullable Object> T prefetch(T roots, String... paths) {
    Prefetcher.load(roots, Objects.requireNonNull(paths, "paths"));
    return roots;
  }

  /**
   * Returns a task that runs, on any thread, under the ban or escape hatch, the request and the
   * captures that hold here now.
   */
  public static Runnable wrap(Runnable task) {
    return Handoff.ofThisThread(Zen.class).around(Objects.requireNonNull(task, "task"));
  }

  /** Like {@link #wrap(Runnable)}, for a task with a result. */
  public static <T extends @Nullable Object> Callable<T> wrap(Callable<T> task) {
    return Handoff.ofThisThread(Zen.class).around(Objects.requireNonNull(task, "task"));
  }

  /** Returns an executor that {@linkplain #wrap(Runnable) wraps} each task as it is submitted. */
  public static Executor wrap(Executor executor) {
    Objects.requireNonNull(executor, "executor");
    return task -> executor.execute(wrap(task));
  }

  /**
   * Names the URL path that this thread is serving, so that {@link ZenPolicy.Builder#mode(String,
   * Mode)} can choose the mode. The Spring and JSP adapters do this themselves.
   *
   * <p>Outside Spring, its scope is also the request that is {@linkplain
   * ZenPolicy.Builder#repeatsMode watched for repeats}. Closing it reports them, and in {@link
   * RepeatsMode#THROW} throws.
   *
   * @param path the path within the application, without context path or query string
   */
  public static Scope route(String path) {
    return new Scope(RoutedRequest.open(Objects.requireNonNull(path, "path")));
  }

  /** Records the statements that this thread runs until the capture is closed. Captures nest. */
  public static QueryCapture capture() {
    return new QueryCapture(Zen::listen);
  }

  /** Records the statements that any thread of this JVM runs until the capture is closed. */
  public static QueryCapture captureAllThreads() {
    return new QueryCapture(Zen::listenToAllThreads);
  }

  /** Shows {@code listener} each statement that this thread runs until the scope is closed. */
  public static Scope listen(QueryListener listener) {
    return new Scope(Subscription.open(listener, false));
  }

  /** Shows {@code listener} each statement that any thread runs until the scope is closed. */
  public static Scope listenToAllThreads(QueryListener listener) {
    return new Scope(Subscription.open(listener, true));
  }
}
