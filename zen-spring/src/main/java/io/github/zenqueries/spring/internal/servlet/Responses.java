package io.github.zenqueries.spring.internal.servlet;

import io.github.zenqueries.internal.log.Log;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Closeable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What the servlet API has no single portable call for. */
public final class Responses {
  private static final String UNDERTOW = "io.undertow.servlet.spec.HttpServletResponseImpl";

  private Responses() {}

  /** The container's own response, below all wrappers. */
  public static ServletResponse unwrap(ServletResponse response) {
    return response instanceof ServletResponseWrapper wrapper
        ? unwrap(wrapper.getResponse())
        : response;
  }

  /**
   * Resets a response but for the headers with the given names. Before Servlet 6.1 there is no
   * other way to remove a header, and only a reset frees the choice of writer or stream.
   */
  public static void resetKeeping(HttpServletResponse response, Predicate<String> names) {
    Map<String, List<String>> kept = new LinkedHashMap<>();
    response.getHeaderNames().stream()
        .filter(names)
        .forEach(name -> kept.put(name, List.copyOf(response.getHeaders(name))));
    response.reset();
    kept.forEach(
        (name, values) -> {
          // Jetty puts some back by itself, such as Date and a new session's cookie.
          List<String> present = List.copyOf(response.getHeaders(name));
          values.stream()
              .filter(value -> !present.contains(value))
              .forEach(value -> response.addHeader(name, value));
        });
  }

  /**
   * Cuts the connection of a committed response on Undertow, which would end it as if it were
   * whole. Tomcat and Jetty cut it by themselves when an exception reaches them.
   */
  public static void abort(ServletResponse response) {
    ServletResponse containers = unwrap(response);
    if (!containers.getClass().getName().equals(UNDERTOW)) {
      return;
    }
    try {
      Object exchange = containers.getClass().getMethod("getExchange").invoke(containers);
      ((Closeable) exchange.getClass().getMethod("getConnection").invoke(exchange)).close();
    } catch (ReflectiveOperationException | IOException | RuntimeException e) {
      Log.warnOnce("Cannot cut the connection on this Undertow, so a refused page looks whole", e);
    }
  }
}
