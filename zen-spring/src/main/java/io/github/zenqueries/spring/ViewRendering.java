package io.github.zenqueries.spring;

import io.github.zenqueries.Block;
import io.github.zenqueries.Description;
import io.github.zenqueries.Position;
import io.github.zenqueries.jsp.JspPositions;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.StackWalker.StackFrame;
import java.util.List;

/** The ban around one rendering of a view. */
final class ViewRendering extends ResponseGuard {
  private final String name;

  ViewRendering(String name, HttpServletRequest request, HttpServletResponse response) {
    super(request, response);
    this.name = name;
  }

  @Override
  public Block block() {
    return Block.DISABLED;
  }

  /** A forward may lead to a controller, which may query, or to a JSP, which may not. */
  @Override
  public boolean covers(List<StackFrame> frames) {
    for (StackFrame frame : frames) {
      Class<?> type = frame.getDeclaringClass();
      if (JspPositions.isPage(type)) {
        return true;
      }
      if (RequestDispatcher.class.isAssignableFrom(type)
          && frame.getMethodName().equals("forward")) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void describe(Description description) {
    super.describe(description);
    if (!description.hasPosition()
        && covers(
            description.frames().stream()
                .takeWhile(frame -> frame.getDeclaringClass() != frame())
                .toList())) {
      JspPositions.describe(description, request.getServletContext());
      description.template(
          List.of(new Description.Spot(new Position(name, 0, null), null)), List.of());
    }
  }
}
