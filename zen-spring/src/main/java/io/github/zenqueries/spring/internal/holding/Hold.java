package io.github.zenqueries.spring.internal.holding;

import io.github.zenqueries.Mode;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.internal.report.ExplainingPolicies;
import io.github.zenqueries.internal.report.Findings;
import io.github.zenqueries.jsp.internal.request.RequestPath;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;

/**
 * Holds back one view or body, in explain mode or for the error page. Otherwise it does nothing.
 */
public final class Hold {
  private static final String ASKED = Hold.class.getName() + ".asked";

  public static final Hold NONE = new Hold(null);

  private final @Nullable HeldResponse held;

  private Hold(@Nullable HeldResponse held) {
    this.held = held;
  }

  /** Has this request's views and bodies held in any mode. */
  public static void askFor(HttpServletRequest request) {
    request.setAttribute(ASKED, true);
  }

  public static Hold of(HttpServletRequest request, HttpServletResponse response) {
    if ((request.getAttribute(ASKED) == null && !isExplained(request)) || response.isCommitted()) {
      return NONE;
    }
    return new Hold(HeldResponse.around(response));
  }

  /** Without a policy bean, the application may have given a policy to its DataSource. */
  private static boolean isExplained(HttpServletRequest request) {
    if (!ExplainingPolicies.exist()) {
      return false;
    }
    String path = RequestPath.of(request);
    Collection<ZenPolicy> own =
        request.getAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE)
                instanceof ApplicationContext context
            ? BeanFactoryUtils.beansOfTypeIncludingAncestors(context, ZenPolicy.class, false, false)
                .values()
            : List.of();
    return own.isEmpty()
        ? ExplainingPolicies.explain(path)
        : own.stream().anyMatch(policy -> policy.mode(path) == Mode.EXPLAIN);
  }

  /** What to write to in place of {@code response}. */
  public HttpServletResponse inPlaceOf(HttpServletResponse response) {
    return held == null ? response : held;
  }

  /** Holds the streams and writers that are taken from now on. */
  public void start() {
    if (held != null) {
      held.start();
    }
  }

  /** Sends what was held, unless a ban around this one is going to refuse it. */
  public void release() throws IOException {
    if (held == null) {
      return;
    }
    if (Findings.arePending()) {
      held.discard();
    } else {
      held.release();
    }
  }

  public void discard() {
    if (held != null) {
      held.discard();
    }
  }
}
