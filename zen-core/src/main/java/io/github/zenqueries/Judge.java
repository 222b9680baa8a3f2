package io.github.zenqueries;

import io.github.zenqueries.internal.scope.GuardWork;
import io.github.zenqueries.internal.scope.OpenScope;
import io.github.zenqueries.internal.stack.CallStack;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a statement is a violation. It remembers the lazy loads that it let through, so
 * that a known site costs a map lookup and no stack walk.
 */
final class Judge {
  private static final int REMEMBERED = 1_000;

  private final Map<List<Object>, Violation> letThrough = new ConcurrentHashMap<>();

  /** Null if the statement may run. */
  @Nullable Violation judge(String sql, ZenPolicy policy) {
    OpenScope innermost = OpenScope.innermost();
    List<OpenScope> bans = innermost == null ? List.of() : innermost.bans();
    if (innermost == null || bans.isEmpty()) {
      return null;
    }

    Violation known = letThrough.isEmpty() ? null : letThrough.get(fingerprint(sql, innermost));
    if (known != null) {
      return known;
    }

    CallStack stack = new CallStack(innermost);
    if (isExempt(bans, stack, policy)) {
      return null;
    }
    Description description = Description.of(innermost, stack);
    Origin origin = description.origin();
    Site site = Site.of(origin, description.place(), sql);
    Violation violation = new Violation(sql, origin, site, policy.outcome(site, description));
    if (violation.outcome() != Violation.Outcome.REFUSED && description.isRepeatable()) {
      if (letThrough.size() >= REMEMBERED) {
        letThrough.clear();
      }
      letThrough.put(fingerprint(sql, innermost), violation);
    }
    return violation;
  }

  private static boolean isExempt(List<OpenScope> bans, CallStack stack, ZenPolicy policy) {
    for (OpenScope ban : bans) {
      List<StackWalker.StackFrame> frames = stack.since(ban);
      if (ban.adapter().covers(frames)) {
        return policy.allows(CallStack.withinServlet(frames));
      }
    }
    return true;
  }

  private static List<Object> fingerprint(String sql, OpenScope innermost) {
    List<Object> fingerprint = new ArrayList<>();
    fingerprint.add(sql);

    try (Scope describing = GuardWork.DESCRIBING.enter()) {
      for (OpenScope scope = innermost; scope != null; scope = scope.outer()) {
        fingerprint.add(scope.adapter().fingerprint());
      }
    } catch (RuntimeException | LinkageError e) {
      fingerprint.add(new Object()); // equal to no other, so the statement is described in full
    }
    return fingerprint;
  }
}
