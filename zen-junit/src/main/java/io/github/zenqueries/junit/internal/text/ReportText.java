package io.github.zenqueries.junit.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Spells SQL, values and numbers for a report, so that none can add a line or flood the screen. */
public final class ReportText {
  private static final int LINE = 1_000;
  private static final int VALUE = 100;
  private static final int VALUES = 20;

  private ReportText() {}

  /** One line. A long one loses its middle, since SQL ends with its most telling part. */
  public static String line(String text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != ' ' && !isInvisible(c)) {
        line.append(c);
      } else if (!line.isEmpty() && line.charAt(line.length() - 1) != ' ') {
        line.append(' ');
      }
    }
    return shorten(line.toString().strip(), LINE);
  }

  public static boolean isInvisible(char c) {
    return Character.isISOControl(c)
        || (c != ' ' && Character.isSpaceChar(c))
        || Character.getType(c) == Character.FORMAT;
  }

  public static String values(List<? extends @Nullable Object> values) {
    return values.stream()
        .limit(VALUES)
        .map(ReportText::value)
        .collect(
            Collectors.joining(
                ", ",
                "[",
                values.size() > VALUES ? ", and " + (values.size() - VALUES) + " more]" : "]"));
  }

  public static String value(@Nullable Object value) {
    if (value instanceof CharSequence text) {
      return JavaSource.literal(shorten(text.toString(), VALUE));
    }
    if (value instanceof byte[] bytes) {
      return "byte[" + bytes.length + "]";
    }
    try {
      return shorten(
          line(
              value instanceof Object[] array ? Arrays.deepToString(array) : String.valueOf(value)),
          VALUE);
    } catch (RuntimeException e) {
      // A driver's array or large object may be unreadable once its connection has closed.
      return "(unreadable: " + e.getClass().getSimpleName() + ")";
    }
  }

  /** "no queries", "1 query" or "3 queries". */
  public static String queries(long count) {
    return count == 1 ? "1 query" : (count == 0 ? "no" : count) + " queries";
  }

  public static String times(long count) {
    return count == 1 ? "once" : count + " times";
  }

  /** A labelled line under a heading, starting with its line break. */
  public static String row(String label, String value) {
    return "\n    " + label + " ".repeat(Math.max(2, 13 - label.length())) + value;
  }

  private static String shorten(String text, int limit) {
    if (text.codePointCount(0, text.length()) <= limit) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, limit / 2))
        + " ... "
        + text.substring(text.offsetByCodePoints(text.length(), -limit / 2));
  }
}
