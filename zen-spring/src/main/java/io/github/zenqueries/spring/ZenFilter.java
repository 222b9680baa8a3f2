package io.github.zenqueries.spring;

import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Scope;
import io.github.zenqueries.spring.internal.errorpage.ErrorPage;
import io.github.zenqueries.spring.internal.request.ServedRequest;
import io.github.zenqueries.spring.internal.response.RefusedResponseException;
import io.github.zenqueries.spring.internal.servlet.Responses;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Gives each request its route, so that the mode can depend on the URL; has it watched for repeats,
 * if the policy asks for that; and optionally shows refusals on an error page. Spring Boot
 * registers it itself; elsewhere map it to {@code /*}, before other filters.
 *
 * <p>It also aborts a response that was refused after it had been committed, even if an exception
 * handler has taken the exception.
 *
 * <p>Mapped as a {@code DelegatingFilterProxy} named {@code zenFilter}, it follows the {@code
 * zen.*} properties. Mapped by its class, it takes the init parameter {@code errorPage}.
 *
 * <p>The error page has no script and no inline style. For its stylesheet, the filter answers any
 * GET whose query string is {@code zen-error-page.css}. While the page is on, guarded views and
 * bodies are held back in every mode, so that it also appears for a refusal late in a long page.
 */
public final class ZenFilter extends OncePerRequestFilter implements Ordered {
  private boolean errorPage;

  /** Makes the filter, with the error page off. */
  public ZenFilter() {}

  /**
   * Shows clients the source and SQL of a refusal. For development only. Also an init parameter.
   */
  public void setErrorPage(boolean errorPage) {
    this.errorPage = errorPage;
  }

  /** Right after Boot's encoding and observation filters. */
  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE + 2;
  }

  @Override
  protected boolean shouldNotFilterAsyncDispatch() {
    return false;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    if (errorPage && ErrorPage.servesStylesheet(request, response)) {
      return;
    }
    ServedRequest served = ServedRequest.of(request);
    if (errorPage) {
      served.askForHold();
    }
    try (Scope route = served.enter()) {
      chain.doFilter(request, response);
      if (!ServedRequest.awaitsAsyncDispatch(request)) {
        RefusedResponseException.throwForRepeats(request, response);
      }
    } catch (ServletException | IOException | RuntimeException e) {
      if (errorPage && ErrorPage.answers(e, request, response)) {
        return;
      }
      if (response.isCommitted() && QueriesDisabledException.findIn(e).isPresent()) {
        Responses.abort(response);
      }
      throw e;
    } finally {
      served.endDispatch(request);
    }
    RuntimeException failure = served.failureAfterCommit();
    if (failure != null) {
      Responses.abort(response);
      throw failure;
    }
  }
}
