package io.github.zenqueries.junit;

/** A failure whose message already shows the SQL behind it. */
final class QueryAssertionError extends AssertionError {
  private static final long serialVersionUID = 1L;

  QueryAssertionError(String message) {
    super(message);
  }
}
