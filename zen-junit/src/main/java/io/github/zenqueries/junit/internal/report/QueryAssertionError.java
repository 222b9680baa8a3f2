package io.github.zenqueries.junit.internal.report;

import io.github.zenqueries.junit.QueryAssertions;
import java.util.Arrays;

/** A failure whose message already shows the SQL behind it. */
public final class QueryAssertionError extends AssertionError {
  private static final long serialVersionUID = 1L;

  public QueryAssertionError(String message) {
    super(message);
    String own = QueryAssertions.class.getPackageName() + ".";
    setStackTrace(
        Arrays.stream(getStackTrace())
            .dropWhile(frame -> frame.getClassName().startsWith(own))
            .toArray(StackTraceElement[]::new));
  }
}
