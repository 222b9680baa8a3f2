package io.github.zenqueries.junit.internal.text;

/** Writes values as Java source. */
public final class JavaSource {
  private JavaSource() {}

  /** A string literal on one line that compiles to exactly {@code text}. */
  public static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"', '\\' -> literal.append('\\').append(c);
        case '\n' -> literal.append("\\n");
        case '\r' -> literal.append("\\r");
        case '\t' -> literal.append("\\t");
        default ->
            literal.append(
                ReportText.isInvisible(c) || Character.isSurrogate(c)
                    ? String.format("\\u%04x", (int) c)
                    : String.valueOf(c));
      }
    }
    return literal.append('"').toString();
  }
}
