package io.github.zenqueries.thymeleaf;

/** Counts lines in the source of a template. */
final class Lines {
  private Lines() {}

  /** The number of line breaks before the index: 0 for an index on the first line. */
  static int before(String text, int index) {
    return (int) text.chars().limit(index).filter(c -> c == '\n').count();
  }
}
