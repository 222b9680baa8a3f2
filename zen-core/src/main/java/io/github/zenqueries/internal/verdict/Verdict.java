package io.github.zenqueries.internal.verdict;

import io.github.zenqueries.Violation;

/** What becomes of a statement that a ban covers and that no allowed class ran. */
public enum Verdict {
  REFUSE(Violation.Outcome.REFUSED),
  /** Run it, and refuse it when the ban ends. */
  DEFER(Violation.Outcome.REFUSED),
  LOG(Violation.Outcome.LOGGED),
  ADMIT(Violation.Outcome.BASELINED);

  private final Violation.Outcome outcome;

  Verdict(Violation.Outcome outcome) {
    this.outcome = outcome;
  }

  public Violation.Outcome outcome() {
    return outcome;
  }
}
