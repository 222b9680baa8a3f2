package io.github.zenqueries.spring.internal.view;

import io.github.zenqueries.Description.Spot;
import io.github.zenqueries.Position;
import java.lang.StackWalker.StackFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells {@link ViewRendering} which JTE lines are running. JTE compiles each template to a class
 * whose public constants give its name, and the template line for each Java line.
 */
final class JteLines {
  /** {@code JtemenuGenerated} for {@code menu.jte}. A content block is a class nested in it. */
  private static final Pattern GENERATED = Pattern.compile("\\.Jte[^.]*Generated($|\\$)");

  private JteLines() {}

  /** The running line, and then the template calls and content blocks that led to it. */
  static List<Spot> running(List<StackFrame> frames) {
    List<Spot> spots = new ArrayList<>();
    for (StackFrame frame : frames) {
      // renderMap works out the parameters' defaults, and then only hands over to render.
      boolean handsOver = !spots.isEmpty() && frame.getMethodName().equals("renderMap");
      Position position =
          handsOver || !GENERATED.matcher(frame.getClassName()).find() ? null : position(frame);
      if (position != null) {
        spots.add(new Spot(position, null));
      }
    }
    return spots;
  }

  private static @Nullable Position position(StackFrame frame) {
    Class<?> template = frame.getDeclaringClass();
    while (template.getEnclosingClass() != null) {
      template = template.getEnclosingClass();
    }
    try {
      int javaLine = frame.getLineNumber();
      return template.getField("JTE_NAME").get(null) instanceof String name
              && template.getField("JTE_LINE_INFO").get(null) instanceof int[] fromZero
              && javaLine > 0
              && javaLine <= fromZero.length
          ? new Position(name, fromZero[javaLine - 1] + 1, null)
          : null;
    } catch (ReflectiveOperationException notJte) {
      return null;
    }
  }
}
