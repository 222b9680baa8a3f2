package io.github.zenqueries.spring.internal.holding;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Calls {@link HeldResponse#forForward} when a view forwards the request, as to a JSP. */
final class ForwardingRequest extends HttpServletRequestWrapper {
  private final HeldResponse held;

  ForwardingRequest(HttpServletRequest request, HeldResponse held) {
    super(request);
    this.held = held;
  }

  @Override
  public @Nullable RequestDispatcher getRequestDispatcher(String path) {
    RequestDispatcher real = super.getRequestDispatcher(path);
    if (real == null) {
      return null;
    }
    return new RequestDispatcher() {
      @Override
      public void forward(ServletRequest request, ServletResponse response)
          throws ServletException, IOException {
        real.forward(request, held.forForward(response));
      }

      @Override
      public void include(ServletRequest request, ServletResponse response)
          throws ServletException, IOException {
        real.include(request, response);
      }
    };
  }
}
