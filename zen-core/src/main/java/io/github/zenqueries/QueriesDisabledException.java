package io.github.zenqueries;

import io.github.zenqueries.internal.stack.CallStack;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Thrown in place of running a banned statement. The driver has not seen it. */
public final class QueriesDisabledException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Violation violation;

  QueriesDisabledException(Violation violation) {
    super(violation.toString());
    this.violation = violation;
    setStackTrace(CallStack.withoutOwnTop(getStackTrace()).toArray(StackTraceElement[]::new));
  }

  /** The refusal that {@code thrown} is or was caused by. Template engines wrap what they meet. */
  public static Optional<QueriesDisabledException> findIn(@Nullable Throwable thrown) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable cause = thrown; cause != null && seen.add(cause); cause = cause.getCause()) {
      if (cause instanceof QueriesDisabledException refusal) {
        return Optional.of(refusal);
      }
    }
    return Optional.empty();
  }

  /** The refused SQL, without its bound values. */
  public String getSql() {
    return violation.sql();
  }

  /** Where it happened, what caused it and how to fix it. */
  public Violation getViolation() {
    return violation;
  }
}
