package io.github.zenqueries;

/** What a ban does with a statement that is neither allowed nor in the baseline. */
public enum Mode {
  /** Report it and refuse it. */
  THROW,
  /** Report it and run it. */
  LOG,
  /**
   * For development and tests. A select is run, and refused only when the ban ends, with every
   * other violation and their merged fix. SQL that writes or takes a lock is refused at once.
   */
  EXPLAIN
}
