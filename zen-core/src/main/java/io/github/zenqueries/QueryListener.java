package io.github.zenqueries;

/**
 * Sees each statement, on the thread that ran it. Register one for a block with {@link Zen#listen},
 * or for an application with {@link ZenPolicy#addQueryListener}.
 *
 * <p>What a listener throws is logged and otherwise ignored. SQL that it runs is neither banned nor
 * shown to listeners.
 */
@FunctionalInterface
public interface QueryListener {
  /** Called once the driver has returned or thrown. A refused statement never gets here. */
  void onQuery(ExecutedQuery query);

  /** Called for a banned statement, before it is refused or let through. */
  default void onViolation(Violation violation) {}
}
