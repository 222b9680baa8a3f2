package io.github.zenqueries.demo;

import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.springframework.core.Ordered;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Captures each request's statements, for the pages to show. It stands outside the filter that
 * draws the error page.
 */
@Component
@org.springframework.core.annotation.Order(Ordered.HIGHEST_PRECEDENCE + 1)
class StatementCounter extends OncePerRequestFilter {
  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    try (QueryCapture statements = Zen.capture()) {
      request.setAttribute("statements", statements);
      chain.doFilter(request, response);
      if (response.getStatus() == 500
          && Objects.toString(response.getContentType(), "").startsWith("text/html")) {
        response
            .getOutputStream()
            .print(
                "<footer>This page ran "
                    + statements
                    + ". <a href='/'>Back to the shop</a></footer>");
      }
    }
  }
}
