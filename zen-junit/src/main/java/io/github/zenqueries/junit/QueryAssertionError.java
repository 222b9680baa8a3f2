package io.github.zenqueries.junit;

import java.util.Arrays;

/** A failure whose message already shows the SQL behind it. */
final class QueryAssertionError extends AssertionError {
  private static final long serialVersionUID = 1L;

  QueryAssertionError(String message) {
    super(message);
    String own = getClass().getPackageName() + ".";
    setStackTrace(
        Arrays.stream(getStackTrace())
            .dropWhile(frame -> frame.getClassName().startsWith(own))
            .toArray(StackTraceElement[]::new));
  }
}
