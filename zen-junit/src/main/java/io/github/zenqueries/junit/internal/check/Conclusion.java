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
 * Ends an assertion. What puts its result in doubt becomes part of a failure, or a warning after a
 * pass.
 *
 * @param message the user's own words for a failure
 * @param subject names the assertion in the log; null if the stack does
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

  /** For printing and capturing, which assert nothing but can still look in the wrong place. */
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
