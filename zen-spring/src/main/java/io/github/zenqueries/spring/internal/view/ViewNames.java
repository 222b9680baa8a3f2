package io.github.zenqueries.spring.internal.view;

import io.github.zenqueries.jsp.internal.request.RequestPath;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.web.servlet.HandlerMapping;

/** Takes a request's data out of a view's name, before that is logged or recorded as a place. */
final class ViewNames {
  private ViewNames() {}

  /**
   * Drops a query string. If a handler of {@code /users/{id}} names no view, Spring names it {@code
   * users/42}, and the pattern then stands for that name, unless it is the name of a template file.
   */
  static String withoutData(String name, boolean isTemplate, HttpServletRequest request) {
    if (!isTemplate
        && request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE)
            instanceof String pattern
        && !pattern.contains(name)
        && (request.getRequestURI().contains(name) || RequestPath.of(request).contains(name))) {
      return pattern;
    }
    int query = name.indexOf('?');
    return query < 0 ? name : name.substring(0, query);
  }
}
