package io.github.zenqueries.junit.internal.report;

import io.github.zenqueries.junit.QueryAssertions;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The failure of a query assertion. Its message lists the SQL, so the JUnit extension does not
 * attach that again.
 */
public final class QueryAssertionError extends AssertionError {
  private static final long serialVersionUID = 1L;

  private final String headline;
  private final String details;

  public QueryAssertionError(String headline) {
    this(headline, "");
  }

  /**
   * Joins the two parts of the message.
   *
   * @param headline such as "Expected 2 queries, but 3 ran."
   * @param details the statements behind it, starting with a line break
   */
  public QueryAssertionError(String headline, String details) {
    super(headline + details);
    this.headline = headline;
    this.details = details;
    String own = QueryAssertions.class.getPackageName() + ".";
    setStackTrace(
        Arrays.stream(getStackTrace())
            .dropWhile(frame -> frame.getClassName().startsWith(own))
            .toArray(StackTraceElement[]::new));
  }

  /** The same failure, with the user's message above the headline and each note below it. */
  public QueryAssertionError withNotes(@Nullable String message, List<String> notes) {
    StringBuilder top = new StringBuilder(message == null ? headline : message + "\n" + headline);
    notes.stream().distinct().forEach(note -> top.append('\n').append(note));
    return new QueryAssertionError(top.toString(), details);
  }
}
