package io.github.zenqueries.junit.internal.check;

import io.github.zenqueries.junit.internal.recording.QueryRecording;
import java.util.List;

/**
 * One assertion about a {@link QueryRecording}, such as {@link CountCheck}. {@code QueryCheck} and
 * the JUnit extension run it through a {@link Conclusion} when the block or test has ended.
 */
public interface Check {
  /**
   * Returns warnings about a pass, such as "Only the first 10000 of 12000 queries were searched for
   * repeats."
   *
   * @throws io.github.zenqueries.junit.internal.report.QueryAssertionError if it fails
   */
  List<String> verify(QueryRecording recording, boolean stackTraces);
}
