package io.github.zenqueries.spring.internal.errorpage;

import io.github.zenqueries.Fix;
import io.github.zenqueries.QueriesDisabledException;
import java.util.List;
import java.util.Optional;

/** How many banned statements a response ran, and how many its fixes run in their place. */
record Statements(long now, int afterFix) {
  /** Empty unless the response ran to its end and every fix is a prefetch. */
  static Optional<Statements> of(QueriesDisabledException refusal) {
    List<Fix> fixes = refusal.getFixes();
    return refusal.isDeferred() && fixes.stream().allMatch(fix -> fix.statements() > 0)
        ? Optional.of(
            new Statements(refusal.getCount(), fixes.stream().mapToInt(Fix::statements).sum()))
        : Optional.empty();
  }
}
