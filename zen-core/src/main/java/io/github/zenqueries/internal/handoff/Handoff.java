package io.github.zenqueries.internal.handoff;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Block;
import io.github.zenqueries.Description;
import io.github.zenqueries.Scope;
import io.github.zenqueries.internal.capture.Subscription;
import io.github.zenqueries.internal.scope.OpenScope;
import io.github.zenqueries.internal.scope.Route;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** What holds on one thread at one moment, to be entered on another. */
public record Handoff(
    @Nullable Block block, @Nullable String route, Set<Subscription> subscriptions)
    implements Adapter, Subscription.Carrier {
  public static Handoff ofThisThread() {
    Block block = null;
    String route = null;
    for (OpenScope scope = OpenScope.innermost(); scope != null; scope = scope.outer()) {
      Block own = scope.adapter().block();
      if (own != null && block != Block.ENABLED) {
        block = own;
      }
      if (scope.adapter() instanceof Route served) {
        route = served.path();
      } else if (scope.adapter() instanceof Handoff earlier && earlier.route != null) {
        route = earlier.route;
      }
    }
    return new Handoff(block, route, Subscription.inForce());
  }

  public Runnable around(Runnable task) {
    return () -> {
      try (Scope scope = enter()) {
        task.run();
      }
    };
  }

  public <T extends @Nullable Object> Callable<T> around(Callable<T> task) {
    return () -> {
      try (Scope scope = enter()) {
        return task.call();
      }
    };
  }

  @Override
  public Class<?> frame() {
    return Handoff.class;
  }

  @Override
  public Object fingerprint() {
    return Objects.toString(route);
  }

  @Override
  public void describe(Description description) {
    if (route != null) {
      description.route(route);
    }
  }
}
