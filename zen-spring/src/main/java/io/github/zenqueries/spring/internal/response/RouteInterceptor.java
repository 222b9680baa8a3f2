package io.github.zenqueries.spring.internal.response;

import io.github.zenqueries.spring.internal.request.ServedRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.AsyncHandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/**
 * Enters the {@link ServedRequest} around each handler, so that the route can choose the mode, and
 * repeats are found, where no {@code ZenFilter} is mapped.
 */
public final class RouteInterceptor implements AsyncHandlerInterceptor {
  private final boolean refusesRepeats;

  /** With {@code refusesRepeats}, responses are held back, since a view may be what repeats. */
  public RouteInterceptor(boolean refusesRepeats) {
    this.refusesRepeats = refusesRepeats;
  }

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    ServedRequest served = ServedRequest.of(request);
    if (refusesRepeats) {
      served.askForHold();
    }
    served.enterHandler();
    return true;
  }

  /** For a handler that has written its own response, and so has no return value to handle. */
  @Override
  public void postHandle(
      HttpServletRequest request,
      HttpServletResponse response,
      Object handler,
      @Nullable ModelAndView view) {
    RefusedResponseException.throwForRepeats(request, response);
  }

  @Override
  public void afterCompletion(
      HttpServletRequest request,
      HttpServletResponse response,
      Object handler,
      @Nullable Exception failure) {
    ServedRequest.of(request).leaveHandler(request);
  }

  @Override
  public void afterConcurrentHandlingStarted(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    ServedRequest.of(request).leaveHandler(request);
  }
}
