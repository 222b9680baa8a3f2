package io.github.zenqueries.internal.report;

import io.github.zenqueries.Mode;
import io.github.zenqueries.internal.verdict.Rules;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The rules of the policies in this JVM that have explain mode anywhere. A view's ban must hold the
 * response back before any statement tells it which policy applies.
 */
public final class ExplainingPolicies {
  private static final List<WeakReference<Rules>> OPEN = new CopyOnWriteArrayList<>();

  private ExplainingPolicies() {}

  public static void add(Rules rules) {
    remove(rules);
    OPEN.add(new WeakReference<>(rules));
  }

  public static void remove(Rules rules) {
    OPEN.removeIf(held -> held.refersTo(null) || held.refersTo(rules));
  }

  /** One volatile read, which is all that other modes pay. */
  public static boolean exist() {
    return !OPEN.isEmpty();
  }

  public static boolean explain(String path) {
    return OPEN.stream()
        .map(WeakReference::get)
        .anyMatch(rules -> rules != null && rules.modeOf(path) == Mode.EXPLAIN);
  }
}
