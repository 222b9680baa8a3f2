package io.github.zenqueries.spring.internal.coverage;

import jakarta.servlet.Filter;
import jakarta.servlet.Registration;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletContext;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Asks the container for its servlets and filters. Only a web application loads this class. */
final class Registrations {
  private Registrations() {}

  /**
   * Whether one of them is a {@code type}. Also true for any servlet or filter type where the
   * container does not tell, as when Spring is started by a listener that was added in code.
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
