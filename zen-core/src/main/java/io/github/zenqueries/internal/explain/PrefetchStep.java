package io.github.zenqueries.internal.explain;

/**
 * The last step of a path, which a prefetch may have to load.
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
