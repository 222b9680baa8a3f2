package io.github.zenqueries.spring.internal.coverage;

import jakarta.servlet.Filter;
import jakarta.servlet.Registration;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletContext;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/**
 * Asks the servlet container for its servlets and filters. It is apart from {@link
 * OtherFrameworks}, its caller, so that only a web application needs the Servlet API.
 */
final class Registrations {
  private Registrations() {}

  /**
   * Whether a registered servlet or filter is a {@code type}. A container may refuse to list them,
   * as when Spring is started by a listener that was added in code; then any servlet or filter type
   * gives true.
   */
  static boolean mayInclude(Class<?> type, Object servletContext, @Nullable ClassLoader loader) {
    ServletContext container = (ServletContext) servletContext;
    try {
      return Stream.<Registration>concat(
              container.getServletRegistrations().values().stream(),
              container.getFilterRegistrations().values().stream())
          .map(Registration::getClassName)
          .filter(name -> name != null && ClassUtils.isPresent(name, loader))
          .anyMatch(name -> type.isAssignableFrom(ClassUtils.resolveClassName(name, loader)));
    } catch (UnsupportedOperationException hidden) {
      return Servlet.class.isAssignableFrom(type) || Filter.class.isAssignableFrom(type);
    }
  }
}
