package io.github.zenqueries.internal.verdict;

import io.github.zenqueries.Mode;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which lazy loads may bring their siblings.
 *
 * @param size the most owners that a batch serves; 1 if batching is off
 * @param paths the URL paths to which batching is limited, if there are any
 */
public record BatchRules(int size, List<Predicate<String>> paths, Rules rules) {
  /** Never in explain mode, whose counts must be the real ones. */
  public boolean allow(Verdict verdict, @Nullable String path) {
    return size > 1
        && (verdict == Verdict.LOG || verdict == Verdict.ADMIT)
        && rules.modeOf(path) != Mode.EXPLAIN
        && (paths.isEmpty() || (path != null && paths.stream().anyMatch(p -> p.test(path))));
  }
}
