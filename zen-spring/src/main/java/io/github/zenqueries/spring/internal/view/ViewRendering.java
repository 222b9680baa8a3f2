package io.github.zenqueries.spring.internal.view;

import io.github.zenqueries.Block;
import io.github.zenqueries.Description;
import io.github.zenqueries.Position;
import io.github.zenqueries.jsp.JspPositions;
import io.github.zenqueries.spring.internal.response.ResponseGuard;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.StackWalker.StackFrame;
import java.util.List;

/** The ban around one rendering of a view. */
final class ViewRendering extends ResponseGuard {
  private final String name;
  private boolean jsp;

  ViewRendering(String name, HttpServletRequest request, HttpServletResponse response) {
    super(request, response);
    this.name = name;
  }

  @Override
  public Block block() {
    return Block.DISABLED;
  }

  @Override
  public Object fingerprint() {
    return jsp ? List.of(super.fingerprint(), JspPositions.fingerprint()) : super.fingerprint();
  }

  /** A forward may lead to a controller, which may query, or to a JSP, which may not. */
  @Override
  public boolean covers(List<StackFrame> frames) {
    for (int i = 0; i < frames.size(); i++) {
      if (RequestDispatcher.class.isAssignableFrom(frames.get(i).getDeclaringClass())
          && frames.get(i).getMethodName().equals("forward")) {
        return frames.subList(0, i).stream()
            .anyMatch(frame -> JspPositions.isPage(frame.getDeclaringClass()));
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
      jsp |= description.hasPosition();
      description.template(
          List.of(new Description.Spot(new Position(name, 0, null), null)), List.of());
    }
  }
}
