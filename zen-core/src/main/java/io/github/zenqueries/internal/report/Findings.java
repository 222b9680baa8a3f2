package io.github.zenqueries.internal.report;

import io.github.zenqueries.Fix;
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

  /** One site can stand on several lines of a template. */
  private record Line(Site site, String position) {}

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

  public void add(Violation violation) {
    statements++;
    fixes.add(violation.fixParts());
    Line line =
        new Line(
            violation.site(), violation.origin().position().map(Position::toString).orElse(""));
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
