package io.github.zenqueries.spring.internal.response;

import io.github.zenqueries.QueriesDisabledException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;

/**
 * What a view or body throws after a refusal, which is its cause.
 *
 * <p>Error handlers often show the message to the client, so it holds no SQL and no source. Under
 * MockMvc the client is a test, so there it lists the findings of explain mode.
 */
final class RefusedResponseException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RefusedResponseException(QueriesDisabledException refusal, ServletRequest request) {
    super(
        (refusal.isDeferred() || refusal.getCount() > 1) && isMock(request)
            ? refusal.getMessage()
            : "A query was refused while the response was being written",
        refusal);
  }

  private static boolean isMock(ServletRequest request) {
    return request instanceof ServletRequestWrapper wrapper
        ? isMock(wrapper.getRequest())
        : request.getClass().getName().matches("org\\.springframework\\.(mock|test)\\..*");
  }
}
