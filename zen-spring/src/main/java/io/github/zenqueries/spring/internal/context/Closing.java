package io.github.zenqueries.spring.internal.context;

import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;

/** Lets a parent context's beans forget a child, so that it can be collected once it is closed. */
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
