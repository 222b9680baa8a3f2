package io.github.zenqueries.spring.internal.response;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.springframework.web.servlet.HandlerMapping;

/** Names the endpoint that serves a request. */
public final class EndpointNames {
  private EndpointNames() {}

  /**
   * The method and the pattern that matched, so that every id shares one name. HEAD counts as GET.
   */
  public static String of(HttpServletRequest request) {
    return of(request, "(no pattern)");
  }

  /** The same, with {@code otherwise} in place of the pattern if none matched. */
  public static String of(HttpServletRequest request, String otherwise) {
    return (isRead(request) ? "GET" : request.getMethod())
        + " "
        + Objects.toString(
            request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE), otherwise);
  }

  public static boolean isRead(HttpServletRequest request) {
    return request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
  }
}
