package io.github.zenqueries;

import io.github.zenqueries.internal.report.Counted;
import io.github.zenqueries.internal.report.Findings;
import io.github.zenqueries.internal.report.Rows;
import io.github.zenqueries.internal.stack.CallStack;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Thrown in place of running a banned statement, which the driver has then not seen. In {@link
 * Mode#EXPLAIN} it is also thrown at the end of a ban, for the selects that ran in it. In {@link
 * RepeatsMode#THROW} it fails a request that has a repeat.
 *
 * <p>Under Spring, an {@code @ExceptionHandler} for this type can answer a refusal, and may query.
 * If nothing has been sent, the response has by then lost the headers that described the page or
 * file, such as {@code Content-Type}, {@code Content-Disposition}, {@code Content-Encoding} and
 * {@code ETag}. It keeps the others, such as cookies.
 */
public final class QueriesDisabledException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Violation violation;

  private final List<SiteCount> violations;
  private final List<Fix> fixes;
  private final long count;
  private final boolean deferred;

  QueriesDisabledException(Violation violation) {
    this(violation, null, false);
  }

  QueriesDisabledException(Findings findings) {
    this(findings.violations().get(0).example(), findings, true);
  }

  QueriesDisabledException(Violation violation, Findings findings) {
    this(violation, findings, false);
  }

  QueriesDisabledException(List<Violation> repeats) {
    super(repeats.stream().map(Violation::toString).collect(Collectors.joining("\n")));
    this.violation = repeats.get(0);
    this.violations =
        repeats.stream().map(each -> new SiteCount(new Counted(each, each.repeats()))).toList();
    this.fixes = Fix.merge(repeats.stream().map(Violation::fixParts).toList());
    this.count = repeats.stream().mapToLong(Violation::repeats).sum();
    this.deferred = true;
  }

  private QueriesDisabledException(
      Violation violation, @Nullable Findings findings, boolean deferred) {
    super(findings == null ? violation.toString() : message(findings));
    List<Counted> all =
        findings == null ? List.of(new Counted(violation, 1)) : findings.violations();
    this.violation = violation;
    this.violations = all.stream().map(SiteCount::new).toList();
    this.fixes = findings == null ? List.of(violation.fixParts()) : findings.fixes();
    this.count = findings == null ? 1 : findings.statements();
    this.deferred = deferred;
    setStackTrace(CallStack.withoutOwnTop(getStackTrace()).toArray(StackTraceElement[]::new));
  }

  private static String message(Findings findings) {
    List<Counted> violations = findings.violations();
    long unlisted = findings.statements() - violations.stream().mapToLong(Counted::count).sum();
    return "Refused after "
        + counted(findings.statements(), "banned statement")
        + " in "
        + counted(violations.size(), "place")
        + (unlisted == 0 ? "" : " and more that are not listed")
        + Rows.of(findings.fixes())
        + violations.stream()
            .map(
                each ->
                    "\n"
                        + each.example().withoutFix()
                        + Rows.row("count", String.valueOf(each.count())))
            .collect(Collectors.joining());
  }

  private static String counted(long count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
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

  /** Where it happened, what caused it and how to fix it. At the end of a ban, the first one. */
  public Violation getViolation() {
    return violation;
  }

  /**
   * In {@link Mode#EXPLAIN} each line's violations so far, up to 200 lines; or each repeat;
   * otherwise the one.
   */
  public List<SiteCount> getViolations() {
    return violations;
  }

  /** The fixes for all of them, one for each root. */
  public List<Fix> getFixes() {
    return fixes;
  }

  /** The number of banned or repeated statements, those beyond the 200 lines included. */
  public long getCount() {
    return count;
  }

  /**
   * Whether the work ran to its end, in {@link Mode#EXPLAIN} or with repeats. Otherwise this
   * refusal has stopped the work, and more violations may lie behind it.
   */
  public boolean isDeferred() {
    return deferred;
  }
}
