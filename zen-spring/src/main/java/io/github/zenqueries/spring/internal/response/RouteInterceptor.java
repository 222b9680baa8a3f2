package io.github.zenqueries.spring.internal.response;

import io.github.zenqueries.spring.internal.request.ServedRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.AsyncHandlerInterceptor;

/**
 * Enters the {@link ServedRequest} around each handler, so that the route can choose the mode, and
 * repeats are found, where no {@code ZenFilter} is mapped.
 */
public final class RouteInterceptor implements AsyncHandlerInterceptor {
  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    ServedRequest.of(request).enterHandler();
    return true;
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
