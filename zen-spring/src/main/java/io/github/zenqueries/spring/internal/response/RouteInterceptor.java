package io.github.zenqueries.spring.internal.response;

import io.github.zenqueries.spring.internal.request.ServedRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.AsyncHandlerInterceptor;

/** Gives a request its route from its handler on, so that the mode can depend on the URL. */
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
    ServedRequest.of(request).leaveHandler();
  }

  @Override
  public void afterConcurrentHandlingStarted(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    ServedRequest.of(request).leaveHandler();
  }
}
