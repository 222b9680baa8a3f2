package io.github.zenqueries.spring.internal.response;

import io.github.zenqueries.spring.internal.context.Closing;
import jakarta.servlet.ServletRequest;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;

/**
 * A value for each context that serves requests. Every DispatcherServlet may have a child context,
 * whose beans a guard in the parent cannot look up.
 */
public final class PerContext<T> {
  private final Map<ApplicationContext, T> values = new ConcurrentHashMap<>();
  private final Function<ApplicationContext, T> make;

  public PerContext(Function<ApplicationContext, T> make) {
    this.make = make;
  }

  /** The context of the DispatcherServlet that has the request, or else {@code otherwise}. */
  public static ApplicationContext serving(
      @Nullable ServletRequest request, ApplicationContext otherwise) {
    return request != null
            && request.getAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE)
                instanceof ApplicationContext serving
        ? serving
        : otherwise;
  }

  /** Holds no lock while the value is made, because that may create beans. */
  public T of(ApplicationContext context) {
    T value = values.get(context);
    if (value == null) {
      value = make.apply(context);
      if (values.put(context, value) == null) {
        Closing.of(context, () -> values.remove(context));
      }
    }
    return value;
  }

  public boolean has(ApplicationContext context) {
    return values.containsKey(context);
  }
}
