package io.github.zenqueries.junit.internal.check;

import io.github.zenqueries.junit.internal.recording.QueryFilter;
import io.github.zenqueries.junit.internal.recording.QueryRecording;
import java.util.List;

/**
 * One assertion about a {@link QueryRecording}, such as {@link CountCheck}. {@code QueryCheck} and
 * the JUnit extension run it through a {@link Conclusion} when the block or test has ended.
 */
public interface Check {
  /** The recording to watch with, and then to {@link #verify}. */
  default QueryRecording newRecording(QueryFilter filter) {
    return new QueryRecording(filter);
  }

  /**
   * Returns warnings about a pass, such as "Zen.prefetch ran a select 3 times".
   *
   * @throws io.github.zenqueries.junit.internal.report.QueryAssertionError if it fails
   */
  List<String> verify(QueryRecording recording, boolean stackTraces);
}
