package io.github.zenqueries.junit;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.junit.internal.report.QueryReport;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One way in which what ran is not what was expected: a statement that differs from its
 * expectation, one that nothing expected, or an expectation that nothing met. Repeats of it are
 * folded into one. {@link #toString()} is its entry in a failure message.
 */
public final class QueryMismatch {
  /**
   * An attribute in which a statement differs from its expectation.
   *
   * @param attribute such as "joins", "where" or "subquery 1 limit"
   * @param expected the expected value, or "none"
   * @param actual the actual value, or "none"
   */
  public record Difference(String attribute, String expected, String actual) {}

  private final @Nullable ExpectedQuery expected;
  private final @Nullable ExecutedQuery actual;
  private final int position;
  private final List<Difference> differences;
  private final long times;

  /**
   * {@code position} is the statement's number, from 1, or the expectation's if none ran for it.
   */
  QueryMismatch(
      @Nullable ExpectedQuery expected,
      @Nullable ExecutedQuery actual,
      int position,
      List<Difference> differences,
      long times) {
    this.expected = expected;
    this.actual = actual;
    this.position = position;
    this.differences = List.copyOf(differences);
    this.times = times;
  }

  /** The expectation. Empty if the statement was not expected. */
  public Optional<ExpectedQuery> expected() {
    return Optional.ofNullable(expected);
  }

  /** The first of the executions. Empty if the expected statement is missing. */
  public Optional<ExecutedQuery> actual() {
    return Optional.ofNullable(actual);
  }

  /** How the two differ. Empty if one of them is absent. */
  public List<Difference> differences() {
    return differences;
  }

  /** How often this mismatch occurred. */
  public long times() {
    return times;
  }

  QueryMismatch plus(QueryMismatch repeat) {
    return new QueryMismatch(expected, actual, position, differences, times + repeat.times);
  }

  String describe(boolean stackTraces) {
    String stated =
        expected == null ? "" : ReportText.row("expectation", ReportText.line(expected.toString()));
    if (actual == null) {
      return "expectation " + position + " is missing, " + ReportText.times(times) + stated;
    }
    StringBuilder text = new StringBuilder("query " + position);
    text.append(expected == null ? " is not expected, " : " differs, ");
    text.append(ReportText.times(times))
        .append(", ")
        .append(QueryReport.origin(actual))
        .append(stated);
    for (Difference difference : differences) {
      String label = difference.attribute();
      text.append(ReportText.row(label, "expected  " + ReportText.line(difference.expected())));
      text.append(
          ReportText.row(
              " ".repeat(label.length()), "actual    " + ReportText.line(difference.actual())));
    }
    return text + QueryReport.details(actual, stackTraces);
  }

  @Override
  public String toString() {
    return describe(false);
  }
}
