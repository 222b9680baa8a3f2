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
import org.jspecify.annotations.Nullable;

/** The violations of one ban in explain mode, kept until it ends. */
public final class Findings implements OpenScope.Ending {
  private static final int MOST_KEPT = 200;

  /** One site can stand on several lines of a template or method. A body's rows share one. */
  private record Line(Site site, int number) {}

  private final Function<Findings, RuntimeException> refusal;
  private final Map<Line, Counted> violations = new LinkedHashMap<>();
  private final MergedFixes fixes = new MergedFixes();
  private long statements;

  private Findings(Function<Findings, RuntimeException> refusal) {
    this.refusal = refusal;
  }

  /** The findings of a ban, which from now on ends with what {@code refusal} makes of them. */
  public static Findings startIn(OpenScope ban, Function<Findings, RuntimeException> refusal) {
    return ban.attach(Findings.class, Findings.class, () -> new Findings(refusal));
  }

  public static @Nullable Findings of(OpenScope ban) {
    return (Findings) ban.attached(Findings.class);
  }

  /** Whether a ban that is open on this thread will be refused when it ends. */
  public static boolean arePending() {
    for (OpenScope scope = OpenScope.innermost(); scope != null; scope = scope.outer()) {
      if (of(scope) != null) {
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
    if (violations.size() < MOST_KEPT || violations.containsKey(line)) {
      violations.merge(
          line,
          new Counted(violation, 1),
          (known, one) -> new Counted(known.example(), known.count() + 1));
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
    RuntimeException refused = refusal.apply(this);
    Log.warn(String.valueOf(refused.getMessage()));
    if (inOrder) {
      throw refused;
    }
  }
}
