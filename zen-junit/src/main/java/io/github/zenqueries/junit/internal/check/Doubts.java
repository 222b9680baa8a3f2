package io.github.zenqueries.junit.internal.check;

import io.github.zenqueries.junit.internal.hibernate.EntityTables;
import io.github.zenqueries.junit.internal.hibernate.OpenSessions;
import io.github.zenqueries.junit.internal.recording.QueryRecording;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Words the warnings about a result that may mislead: the SQL ran on another thread, a table's name
 * is misspelt, or Hibernate's session still held the fixture.
 */
final class Doubts {
  private static final int TABLES_SHOWN = 50;
  private static final String SESSION =
      "Hibernate's session held entities when the block began, so it may have skipped SQL that production runs, or run writes left over from the fixture. Use withFreshSession() or @CaptureQueries(freshSession = true).";

  private Doubts() {}

  static List<String> about(List<QueryRecording> recordings) {
    List<String> doubts = aboutUnseen(recordings);
    if (recordings.stream()
        .anyMatch(recording -> recording.sessionContent() == OpenSessions.Content.SAVED_ENTITIES)) {
      doubts.add(SESSION);
    }
    return doubts;
  }

  /**
   * Warns of SQL that the test probably meant but did not see: on another thread, or on {@code
   * pizzas} where it asked for {@code pizza}.
   */
  static List<String> aboutUnseen(List<QueryRecording> recordings) {
    List<String> doubts = new ArrayList<>();
    if (recordings.stream().allMatch(recording -> recording.count() == 0)) {
      recordings.stream()
          .map(QueryRecording::unwatched)
          .filter(Objects::nonNull)
          .limit(1)
          .forEach(unwatched -> doubts.add(otherThreads(unwatched)));
    }
    Set<String> seen = tables(recordings);
    for (String table : recordings.get(0).filter().tables()) {
      if (!EntityTables.isReference(table) && !seen.contains(table)) {
        seen.stream()
            .filter(other -> isNear(table, other))
            .forEach(other -> doubts.add(nearMiss(table, other)));
      }
    }
    return doubts;
  }

  /** Warns if the session held any entity at the start, since reading that takes no lazy load. */
  static List<String> aboutLoads(List<QueryRecording> recordings) {
    return recordings.stream()
            .anyMatch(recording -> recording.sessionContent() != OpenSessions.Content.NOTHING)
        ? List.of(SESSION)
        : List.of();
  }

  /** The line "Tables seen: chef, pizza.", for a failed check that was narrowed by table. */
  static List<String> tablesSeen(List<QueryRecording> recordings) {
    Set<String> seen = tables(recordings);
    if (recordings.get(0).filter().tables().isEmpty() || seen.isEmpty()) {
      return List.of();
    }
    return List.of(
        seen.stream()
            .limit(TABLES_SHOWN)
            .map(ReportText::line)
            .collect(
                Collectors.joining(
                    ", ", "Tables seen: ", seen.size() > TABLES_SHOWN ? ", ..." : ".")));
  }

  private static String otherThreads(QueryRecording.Unwatched unwatched) {
    return "This thread ran none of the SQL in question, but other threads ran "
        + ReportText.queries(unwatched.count())
        + ", first "
        + ReportText.value(unwatched.firstThread())
        + " ("
        + ReportText.line(unwatched.firstOrigin())
        + "). To see them, use onAllThreads() or @CaptureQueries(allThreads = true).";
  }

  private static String nearMiss(String table, String seen) {
    return "No statement named the table "
        + ReportText.value(table)
        + ", but one named "
        + ReportText.value(seen)
        + ". If that is meant, give its name as in the SQL, or its entity class.";
  }

  private static Set<String> tables(List<QueryRecording> recordings) {
    Set<String> tables = new TreeSet<>();
    recordings.forEach(recording -> tables.addAll(recording.tables()));
    return tables;
  }

  /**
   * Whether {@code given} is probably meant as {@code seen}: {@code PizzaOrder}, {@code
   * pizza_orders} or {@code piza_order} for {@code pizza_order}.
   */
  private static boolean isNear(String given, String seen) {
    String a = stem(given);
    String b = stem(seen);
    return a.equals(b)
        || (Math.min(a.length(), b.length()) > 3 && differByOneEdit(a, b))
        || EntityTables.ofEntityNamed(given).contains(seen);
  }

  private static String stem(String table) {
    return table
        .replaceFirst("^(t|tb|tbl)_", "")
        .replaceAll("[^\\p{L}\\d]", "")
        .replaceFirst("ies$", "y")
        .replaceFirst("e?s?$", "");
  }

  private static boolean differByOneEdit(String a, String b) {
    int start = Arrays.mismatch(a.toCharArray(), b.toCharArray());
    int endA = a.length();
    int endB = b.length();
    while (endA > start && endB > start && a.charAt(endA - 1) == b.charAt(endB - 1)) {
      endA--;
      endB--;
    }
    boolean swapped =
        endA == start + 2
            && endB == endA
            && a.charAt(start) == b.charAt(start + 1)
            && a.charAt(start + 1) == b.charAt(start);
    return swapped || Math.max(endA, endB) <= start + 1;
  }
}
