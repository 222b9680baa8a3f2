package io.github.zenqueries;

/** What a ban does with a statement that is neither allowed nor in the baseline. */
public enum Mode {
  /** Report it and refuse it. */
  THROW,
  /** Report it and run it. */
  LOG
}
