package io.github.zenqueries.jsp.internal.request;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;

/** The path that routes are matched against. */
public final class RequestPath {
  private RequestPath() {}

  /** The path that the client asked for, within the application and before any forward. */
  public static String of(HttpServletRequest request) {
    return request.getAttribute(RequestDispatcher.FORWARD_SERVLET_PATH) instanceof String servlet
        ? servlet + Objects.toString(request.getAttribute(RequestDispatcher.FORWARD_PATH_INFO), "")
        : request.getServletPath() + Objects.toString(request.getPathInfo(), "");
  }
}
