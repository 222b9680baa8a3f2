package io.github.zenqueries.internal.explain;

/**
 * One step that a prefetch may have to load: for the path {@code items.pizza}, the pizzas.
 *
 * @param values how many unloaded values its association has been seen with
 */
record PrefetchStep(FetchPath path, int values) {
  /** As many as one statement of {@code Zen.prefetch} loads. */
  private static final int AT_ONCE = 500;

  int statements() {
    return 1 + Math.max(0, values - 1) / AT_ONCE;
  }
}
