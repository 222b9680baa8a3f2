package io.github.zenqueries.spring;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.springframework.web.servlet.HandlerMapping;

/** What the guards need to know of a request. */
final class Requests {
  private Requests() {}

  /** The path that the client asked for, within the application. */
  static String path(HttpServletRequest request) {
    return request.getAttribute(RequestDispatcher.FORWARD_SERVLET_PATH) instanceof String servlet
        ? servlet + Objects.toString(request.getAttribute(RequestDispatcher.FORWARD_PATH_INFO), "")
        : request.getServletPath() + Objects.toString(request.getPathInfo(), "");
  }

  /**
   * The method and the pattern that matched, so that every id shares one name. HEAD counts as GET.
   */
  static String endpoint(HttpServletRequest request) {
    return (isRead(request) ? "GET" : request.getMethod())
        + " "
        + Objects.toString(
            request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE), path(request));
  }

  static boolean isRead(HttpServletRequest request) {
    return request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
  }
}
