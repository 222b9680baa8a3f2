package io.github.zenqueries;

/**
 * Sees each violation, on its thread, before the statement is refused or let through. Unlike a
 * {@link QueryListener} it adds nothing to the cost of other statements.
 *
 * <p>What a listener throws is logged and otherwise ignored. It may run SQL.
 */
@FunctionalInterface
public interface ViolationListener {
  /** Called once for each banned statement. */
  void onViolation(Violation violation);
}
