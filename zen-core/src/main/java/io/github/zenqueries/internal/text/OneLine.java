package io.github.zenqueries.internal.text;

/** Makes any text fit on one line of a log or a baseline file. */
public final class OneLine {
  private OneLine() {}

  /** One line of at most {@code limit} characters and an ellipsis, with single plain spaces. */
  public static String of(String text, int limit) {
    if (text.length() <= limit && isPlain(text)) {
      return text;
    }
    StringBuilder line = new StringBuilder();
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B') {
        gap = !line.isEmpty();
      } else if (line.length() >= limit && !Character.isLowSurrogate(c)) {
        return line.append("...").toString();
      } else {
        line.append(gap ? " " : "").append(c);
        gap = false;
      }
    }
    return line.toString();
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
