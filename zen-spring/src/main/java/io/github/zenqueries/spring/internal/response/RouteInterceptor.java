package io.github.zenqueries.spring.internal.response;

import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import io.github.zenqueries.jsp.internal.request.RequestPath;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.AsyncHandlerInterceptor;

/** Gives a request its route from its handler on, so that the mode can depend on the URL. */
public final class RouteInterceptor implements AsyncHandlerInterceptor {
  private static final String OPEN = RouteInterceptor.class.getName() + ".open";

  /** An open route, and that of the dispatch which forwarded to this one or included it. */
  private record Dispatch(Scope route, @Nullable Object outer) {}

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    request.setAttribute(
        OPEN, new Dispatch(Zen.route(RequestPath.of(request)), request.getAttribute(OPEN)));
    return true;
  }

  @Override
  public void afterCompletion(
      HttpServletRequest request,
      HttpServletResponse response,
      Object handler,
      @Nullable Exception failure) {
    leave(request);
  }

  @Override
  public void afterConcurrentHandlingStarted(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    leave(request);
  }

  private static void leave(HttpServletRequest request) {
    if (request.getAttribute(OPEN) instanceof Dispatch dispatch) {
      request.setAttribute(OPEN, dispatch.outer());
      dispatch.route().close();
    }
  }
}
