package io.github.zenqueries.internal.scope;

import io.github.zenqueries.Adapter;
import org.jspecify.annotations.Nullable;

/**
 * What chooses the mode for a thread's work.
 *
 * @param requestPath such as {@code /orders/7}; null if no request is being served
 * @param reportsOnly whether violations are logged whatever the mode, as on an error page
 */
public record Route(@Nullable String requestPath, boolean reportsOnly) implements Adapter {
  public static final Route NONE = new Route(null, false);

  /** What this thread's open scopes say together. */
  public static Route ofThisThread() {
    Route route = NONE;
    for (OpenScope scope = OpenScope.innermost(); scope != null; scope = scope.outer()) {
      route = route.within(scope.adapter());
    }
    return route;
  }

  /** Adds what an outer scope says. Its path stands, since that is the one before any forward. */
  public Route within(Adapter outer) {
    String path = outer.requestPath();
    boolean quiet = outer.reportsOnly();
    return path == null && !quiet
        ? this
        : new Route(path == null ? requestPath : path, reportsOnly || quiet);
  }
}
