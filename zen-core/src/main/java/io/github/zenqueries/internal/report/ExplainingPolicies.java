package io.github.zenqueries.internal.report;

import io.github.zenqueries.Mode;
import io.github.zenqueries.ZenPolicy;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The policies in this JVM that have explain mode anywhere. A view's ban must hold the response
 * back before any statement tells it which policy applies.
 */
public final class ExplainingPolicies {
  private static final List<WeakReference<ZenPolicy>> OPEN = new CopyOnWriteArrayList<>();

  private ExplainingPolicies() {}

  public static void add(ZenPolicy policy) {
    remove(policy);
    OPEN.add(new WeakReference<>(policy));
  }

  public static void remove(ZenPolicy policy) {
    OPEN.removeIf(held -> held.refersTo(null) || held.refersTo(policy));
  }

  /** One volatile read, which is all that other modes pay. */
  public static boolean exist() {
    return !OPEN.isEmpty();
  }

  public static boolean explain(String path) {
    return OPEN.stream()
        .map(WeakReference::get)
        .anyMatch(policy -> policy != null && policy.mode(path) == Mode.EXPLAIN);
  }
}
