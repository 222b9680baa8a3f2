package example.warehouse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Repeats where the query string says: before the handler, after it, or in its place. */
@Component
class StockFilter extends OncePerRequestFilter {
  private final Lookups lookups;

  StockFilter(Lookups lookups) {
    this.lookups = lookups;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    String when = Objects.toString(request.getQueryString(), "");
    if (when.equals("before") || when.equals("instead")) {
      lookups.stocks(Catalogue.IDS);
    }
    if (!when.equals("instead")) {
      chain.doFilter(request, response);
    }
    if (when.equals("after")) {
      lookups.stocks(Catalogue.IDS);
    }
  }
}
