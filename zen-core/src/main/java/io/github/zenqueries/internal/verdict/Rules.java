package io.github.zenqueries.internal.verdict;

import io.github.zenqueries.Mode;
import io.github.zenqueries.internal.scope.Route;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.internal.stack.CallStack;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A policy's settings. Every answer is a plain function of them and of its arguments.
 *
 * @param routes the most specific first
 */
public record Rules(Mode mode, List<RouteMode> routes, AllowList allowList) {
  /**
   * Whether the statement is no violation after all, because a class of {@code zen.allow} runs it
   * or it sets up a connection.
   *
   * @param plainLazyLoad whether the statement is known to be a lazy load's own select
   */
  public boolean exempts(List<StackFrame> sinceBan, boolean plainLazyLoad) {
    if (plainLazyLoad && !allowList.mayAllowALazyLoad()) {
      return false; // no frame could say otherwise, so the stack is not walked
    }
    List<StackFrame> frames = CallStack.withinServlet(sinceBan);
    return allowList.allows(frames) || ConnectionSetUp.isAmong(frames);
  }

  /** The statement's {@code tokens} are asked for only in explain mode. */
  public Verdict verdict(Supplier<Tokens> tokens, boolean inBaseline, Route route) {
    if (inBaseline) {
      return Verdict.ADMIT;
    }
    return switch (route.reportsOnly() ? Mode.LOG : modeOf(route.requestPath())) {
      case THROW -> Verdict.REFUSE;
      case LOG -> Verdict.LOG;
      case EXPLAIN -> PlainSelect.is(tokens.get()) ? Verdict.DEFER : Verdict.REFUSE;
    };
  }

  public Mode modeOf(@Nullable String path) {
    for (RouteMode pattern : routes) {
      if (path != null && pattern.matches(path)) {
        return pattern.mode();
      }
    }
    return mode;
  }
}
