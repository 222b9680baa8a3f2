package io.github.zenqueries.thymeleaf;

import java.lang.StackWalker.StackFrame;
import java.util.Iterator;
import org.thymeleaf.IThrottledTemplateProcessor;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.engine.ProcessorTemplateHandler;

/** Reads from this thread's stack what Thymeleaf has no API for. {@link Rendering} calls it. */
final class EngineStack {
  private static final StackWalker WALKER =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private EngineStack() {}

  /** Whether at least this many templates are being processed, one inside the other. */
  static boolean isRunning(int templates) {
    return WALKER.walk(
        stack -> {
          int found = 0;
          boolean counted = false;
          for (Iterator<StackFrame> frames = stack.iterator();
              found < templates && frames.hasNext(); ) {
            Class<?> type = frames.next().getDeclaringClass();
            if (type == ProcessorTemplateHandler.class && !counted) {
              found++;
              counted = true;
            } else if (type == TemplateEngine.class) {
              counted = false;
            }
          }
          return found == templates;
        });
  }

  /** Whether the template is being rendered in chunks, as WebFlux does. */
  static boolean isThrottled() {
    return WALKER.walk(
        stack ->
            stack.anyMatch(
                frame ->
                    IThrottledTemplateProcessor.class.isAssignableFrom(frame.getDeclaringClass())));
  }
}
