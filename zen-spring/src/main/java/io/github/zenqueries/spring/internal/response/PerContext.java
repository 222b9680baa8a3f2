package io.github.zenqueries.spring.internal.response;

import io.github.zenqueries.spring.internal.context.Closing;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.springframework.context.ApplicationContext;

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
