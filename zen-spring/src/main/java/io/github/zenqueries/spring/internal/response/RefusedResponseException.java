package io.github.zenqueries.spring.internal.response;

import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.spring.internal.request.ServedRequest;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/**
 * What a view or body throws after a refusal, which is its cause.
 *
 * <p>Error handlers often show the message to the client, so it holds no SQL and no source. Under
 * MockMvc the client is a test, so there it lists the findings of explain mode.
 */
public final class RefusedResponseException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RefusedResponseException(QueriesDisabledException refusal, ServletRequest request) {
    super(
        (refusal.isDeferred() || refusal.getCount() > 1) && isMock(request)
            ? refusal.getMessage()
            : refusal.getViolation().repeats() > 0
                ? "The request was refused, because it repeated a query"
                : "A query was refused while the response was being written",
        refusal);
  }

  /** Fails a request whose handler has just returned, if it has a repeat that must. */
  public static void throwForRepeats(HttpServletRequest request, HttpServletResponse response) {
    try {
      ServedRequest.of(request).refuseRepeats(request);
    } catch (QueriesDisabledException refusal) {
      throw ResponseBan.abandon(refusal, request, response);
    }
  }

  private static boolean isMock(ServletRequest request) {
    return request instanceof ServletRequestWrapper wrapper
        ? isMock(wrapper.getRequest())
        : request.getClass().getName().matches("org\\.springframework\\.(mock|test)\\..*");
  }
}
