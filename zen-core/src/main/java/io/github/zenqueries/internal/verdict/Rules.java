package io.github.zenqueries.internal.verdict;

import io.github.zenqueries.Mode;
import io.github.zenqueries.internal.sql.Lexer;
import io.github.zenqueries.internal.stack.CallStack;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A policy's settings. Every answer is a plain function of them and of its arguments.
 *
 * @param routes the most specific first
 */
public record Rules(Mode mode, List<RouteMode> routes, AllowList allowList) {
  /**
   * Whether the code between the ban and the statement excuses it.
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

  /** The verdict, where {@code lazyLoad} tells whether the statement is part of one. */
  public Verdict verdict(String sql, boolean lazyLoad, boolean inBaseline, RequestTraits request) {
    if (inBaseline) {
      return Verdict.ADMIT;
    }
    return switch (request.isReportOnly() ? Mode.LOG : modeOf(request.path())) {
      case THROW -> Verdict.REFUSE;
      case LOG -> Verdict.LOG;
      // A callback or a listener may write during a load.
      case EXPLAIN -> lazyLoad && Lexer.lex(sql).has(0, "select") ? Verdict.DEFER : Verdict.REFUSE;
    };
  }

  public Mode modeOf(@Nullable String path) {
    for (RouteMode route : routes) {
      if (path != null && route.matches(path)) {
        return route.mode();
      }
    }
    return mode;
  }
}
