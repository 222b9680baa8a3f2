package io.github.zenqueries.junit.internal.check;

import io.github.zenqueries.junit.internal.recording.QueryRecording;
import java.util.List;

/** What one recording must satisfy. */
public interface Check {
  /**
   * Returns what puts a pass in doubt.
   *
   * @throws io.github.zenqueries.junit.internal.report.QueryAssertionError if it fails
   */
  List<String> verify(QueryRecording recording, boolean stackTraces);
}
