package io.github.zenqueries.junit.internal.check;

import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.junit.internal.hibernate.EntityTables;
import io.github.zenqueries.junit.internal.recording.QueryRecording;
import io.github.zenqueries.junit.internal.report.QueryAssertionError;
import io.github.zenqueries.junit.internal.report.StackText;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a check and reports its {@link Doubts}, such as "other threads ran 3 queries". They are
 * added to the message of a failure, or logged as warnings after a pass.
 *
 * @param message the text of {@code withMessage}, if any
 * @param subject the test's name for the log; if null, the calling line is used
 */
public record Conclusion(@Nullable String message, @Nullable String subject) {
  /** Runs the check, which throws a {@link QueryAssertionError} or returns further doubts. */
  public void of(List<QueryRecording> recordings, Supplier<List<String>> check) {
    List<String> doubts = new ArrayList<>(Doubts.about(recordings));
    try {
      recordings.forEach(BlindSpots::requireGuard);
      doubts.addAll(check.get());
    } catch (QueryAssertionError failure) {
      doubts.addAll(Doubts.tablesSeen(recordings));
      throw failure.withNotes(message, doubts);
    }
    doubts.stream().distinct().forEach(this::warn);
  }

  /**
   * Warns if SQL ran on other threads or on a similar table. For printing and capturing, which have
   * no check.
   */
  public static void warnOfUnseen(QueryRecording recording, @Nullable String subject) {
    recording.filter().tables().forEach(EntityTables::requireMapped);
    Doubts.aboutUnseen(List.of(recording)).forEach(new Conclusion(null, subject)::warn);
  }

  private void warn(String doubt) {
    String where = subject != null ? subject : StackText.caller();
    Log.warn("Doubtful query check in " + ReportText.line(where) + ": " + doubt);
    RunningTest.current().warnings().accept(doubt);
  }
}
