package io.github.zenqueries.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** The character set in which Jasper writes the file names of a source map. */
public final class Latin1 {
  private Latin1() {}

  /** Replaces what Latin-1 lacks: {@code /меню.jsp} becomes {@code /????.jsp}. */
  public static String of(String name) {
    return new String(name.getBytes(ISO_8859_1), ISO_8859_1);
  }
}
