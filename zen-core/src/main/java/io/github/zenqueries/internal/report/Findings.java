package io.github.zenqueries.internal.report;

import io.github.zenqueries.Fix;
import io.github.zenqueries.Origin;
import io.github.zenqueries.Position;
import io.github.zenqueries.Site;
import io.github.zenqueries.Violation;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.scope.OpenScope;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The violations that one ban has collected, with their merged fixes. Explain mode refuses them
 * when the ban ends, and log mode then logs the fixes.
 */
public final class Findings implements OpenScope.Ending {
  /** What is done with the findings when their ban ends. See {@link OpenScope.Ending}. */
  interface AtEnd {
    void accept(Findings findings, boolean inOrder);
  }

  private static final int MOST_KEPT = 200;

  /**
   * Two lines of {@code menu.html} that load one association are one site, but are listed apart.
   */
  private record Line(Site site, int number) {}

  private final UnaryOperator<Violation> abridge;
  private final AtEnd atEnd;
  private final Map<Line, Counted> violations = new LinkedHashMap<>();
  private final MergedFixes fixes = new MergedFixes();
  private long statements;

  Findings(UnaryOperator<Violation> abridge, AtEnd atEnd) {
    this.abridge = abridge;
    this.atEnd = atEnd;
  }

  /** What explain mode has deferred in a ban, which from now on ends by throwing the refusal. */
  public static Findings deferredIn(
      OpenScope ban,
      UnaryOperator<Violation> abridge,
      Function<Findings, RuntimeException> refusal) {
    AtEnd refuse =
        (findings, inOrder) -> {
          RuntimeException refused = refusal.apply(findings);
          Log.warn(String.valueOf(refused.getMessage()));
          if (inOrder) {
            throw refused;
          }
        };
    return ban.attach(Findings.class, Findings.class, () -> new Findings(abridge, refuse));
  }

  /** Null if nothing has been deferred in this ban. */
  public static @Nullable Findings deferredIn(OpenScope ban) {
    return (Findings) ban.attached(Findings.class);
  }

  /** Whether a ban that is open on this thread will be refused when it ends. */
  public static boolean arePending() {
    for (OpenScope scope = OpenScope.innermost(); scope != null; scope = scope.outer()) {
      if (deferredIn(scope) != null) {
        return true;
      }
    }
    return false;
  }

  public void add(Violation violation) {
    statements++;
    fixes.add(violation.fixParts());
    Origin origin = violation.origin();
    Line line =
        new Line(
            violation.site(),
            origin
                .position()
                .map(Position::line)
                .or(() -> origin.caller().map(StackTraceElement::getLineNumber))
                .orElse(0));
    Counted known = violations.get(line);
    if (known != null) {
      // A query's second fix knows that it repeats, and so no longer offers zen.allow.
      boolean better = known.count() == 1 && !origin.isLazyLoad();
      violations.put(
          line,
          new Counted(better ? abridge.apply(violation) : known.example(), known.count() + 1));
    } else if (violations.size() < MOST_KEPT) {
      violations.put(line, new Counted(abridge.apply(violation), 1));
    }
  }

  /** In the order in which they were first met. */
  public List<Counted> violations() {
    return List.copyOf(violations.values());
  }

  public List<Fix> fixes() {
    return fixes.list();
  }

  public long statements() {
    return statements;
  }

  @Override
  public void ended(boolean inOrder) {
    atEnd.accept(this, inOrder);
  }
}
