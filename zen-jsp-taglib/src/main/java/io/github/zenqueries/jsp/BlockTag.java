package io.github.zenqueries.jsp;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Block;
import io.github.zenqueries.Description;
import io.github.zenqueries.Position;
import io.github.zenqueries.Scope;
import io.github.zenqueries.jsp.internal.request.RequestPath;
import io.github.zenqueries.jsp.internal.variables.PageContexts;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.jsp.PageContext;
import jakarta.servlet.jsp.SkipPageException;
import jakarta.servlet.jsp.tagext.TagSupport;
import jakarta.servlet.jsp.tagext.TryCatchFinally;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Opens a ban or an escape hatch around the body of a tag. The JSP container calls it. It is a
 * classic tag, because a {@code SimpleTag} allows no scriptlets in its body.
 */
abstract class BlockTag extends TagSupport implements TryCatchFinally {
  private static final long serialVersionUID = 1L;

  private final Block block;
  private transient @Nullable Scope scope;

  BlockTag(Block block) {
    this.block = block;
  }

  @Override
  public int doStartTag() {
    scope =
        new Body(
                block,
                (HttpServletRequest) pageContext.getRequest(),
                pageContext.getServletContext())
            .enter();
    PageContext page = pageContext;
    PageContexts.add(() -> page);
    return EVAL_BODY_INCLUDE;
  }

  @Override
  public void doCatch(Throwable thrown) throws Throwable {
    // In explain mode, closing throws what the ban has found. Closing here adds that to the
    // body's own exception as suppressed; in doFinally it would replace it.
    try (Scope closing = thrown instanceof SkipPageException ? null : scope) {
      throw thrown;
    }
  }

  @Override
  public void doFinally() {
    try (Scope closing = scope) {
      scope = null; // the container pools tags
    }
  }

  /** The adapter for the tag's scope. It names the request's page if no JSP line is found. */
  private record Body(Block block, HttpServletRequest request, ServletContext application)
      implements Adapter {
    @Override
    public String requestPath() {
      return RequestPath.of(request);
    }

    @Override
    public void describe(Description description) {

      JspPositions.describe(description, application);
      String page =
          Objects.toString(
              request.getAttribute(RequestDispatcher.INCLUDE_SERVLET_PATH),
              request.getServletPath());
      description.template(
          List.of(new Description.Spot(new Position(page, 0, null), null)), List.of());
    }
  }
}
