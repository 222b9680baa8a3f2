package io.github.zenqueries.internal.lazy;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Comes with a lazy load whose select was let through. With it, further loads of that kind are
 * judged as if they ran the same select, so that a batch can serve them instead.
 *
 * @param size the most values that one batch may load
 * @param judge judges the load under way on this thread; it gives null for no violation
 */
public record BatchPermit(int size, Supplier<@Nullable Ruling> judge) {
  /**
   * A violation that has not been reported yet.
   *
   * @param batchable the associations whose siblings may come along; none if the load is refused
   * @param enforce reports the violation, and throws if it is refused
   */
  public record Ruling(List<String> batchable, Runnable enforce) {}
}
