package io.github.zenqueries.spring.internal.coverage;

import io.github.zenqueries.internal.log.Log;
import org.jspecify.annotations.Nullable;

/**
 * Whether one part of the application is guarded. A {@link CoverageCheck} returns these, and {@link
 * CoverageReport} logs them. One with a problem is called a gap.
 *
 * @param subject such as {@code DataSource "orders"} or {@code views}
 * @param problem why it is not guarded and what to change, in whole sentences; null if it is
 */
public record Coverage(String subject, @Nullable String problem) {
  public static Coverage guarded(String subject) {
    return new Coverage(subject, null);
  }

  public static Coverage unguarded(String subject, String problem) {
    return new Coverage(subject, problem);
  }

  public boolean isGuarded() {
    return problem == null;
  }

  /** Logs the problem, if there is one. */
  public void warn() {
    if (problem != null) {
      Log.warn("zen-queries does NOT guard " + subject + ". " + problem);
    }
  }
}
