package io.github.zenqueries.internal.handoff;

import io.github.zenqueries.Block;
import io.github.zenqueries.Scope;
import io.github.zenqueries.internal.capture.Subscription;
import io.github.zenqueries.internal.scope.OpenScope;
import io.github.zenqueries.internal.scope.Request;
import io.github.zenqueries.internal.scope.Route;
import io.github.zenqueries.internal.stack.CallStack;
import io.github.zenqueries.internal.verdict.Bans;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * What {@code Zen.wrap} carries to a task's thread: the ban or escape hatch, route, request and
 * captures.
 */
public record Handoff(
    @Nullable Block block,
    @Nullable String requestPath,
    boolean reportsOnly,
    @Nullable Request request,
    Set<Subscription> subscriptions)
    implements Request.Part, Subscription.Carrier {

  /**
   * A ban that does not cover the code that is running here is not handed on.
   *
   * @param entry the class that the application has called
   */
  public static Handoff ofThisThread(Class<?> entry) {
    OpenScope innermost = OpenScope.innermost();
    List<OpenScope> bans = innermost == null ? List.of() : innermost.bans();
    Block block =
        Bans.covering(bans, new CallStack(entry, innermost, bans)).isEmpty()
            ? null
            : Block.DISABLED;
    Route route = Route.ofThisThread();
    return new Handoff(
        OpenScope.isInEscapeHatch() ? Block.ENABLED : block,
        route.requestPath(),
        route.reportsOnly(),
        Request.current(),
        Subscription.inForce());
  }

  public Runnable around(Runnable task) {
    return () -> {
      try (Scope scope = enter()) {
        task.run();
      } finally {
        taskEnded();
      }
    };
  }

  public <T extends @Nullable Object> Callable<T> around(Callable<T> task) {
    return () -> {
      try (Scope scope = enter()) {
        return task.call();
      } finally {
        taskEnded();
      }
    };
  }

  private void taskEnded() {
    if (request != null) {
      request.taskEnded();
    }
  }

  @Override
  public Class<?> frame() {
    return Handoff.class;
  }
}
