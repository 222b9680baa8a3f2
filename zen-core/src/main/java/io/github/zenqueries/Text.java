package io.github.zenqueries;

/** Keeps foreign text from forging log lines or growing without bound. */
final class Text {
  private Text() {}

  /** One line of at most {@code limit} characters and an ellipsis, with single plain spaces. */
  static String line(String text, int limit) {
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
}
