package io.github.zenqueries.spring.internal.context;

import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;

/**
 * Runs a clean-up when an application context closes. {@code PerContext} and {@code ListenerBeans}
 * use it to drop what they hold of a closed context, so that it can be garbage-collected.
 */
public final class Closing {
  private Closing() {}

  /** Runs {@code cleanUp} when this context closes, and not when one of its children does. */
  public static void of(ApplicationContext context, Runnable cleanUp) {
    if (context instanceof ConfigurableApplicationContext closeable) {
      closeable.addApplicationListener(
          event -> {
            if (event instanceof ContextClosedEvent && context.equals(event.getSource())) {
              cleanUp.run();
            }
          });
    }
  }
}
