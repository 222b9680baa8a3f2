package io.github.zenqueries.internal.hibernate.loading;

import java.util.List;
import java.util.stream.Collectors;

/** Words the errors of {@code Zen.prefetch}. It uses no Hibernate type, so it loads without one. */
final class PrefetchFailure {
  private PrefetchFailure() {}

  /** For example: {@code Cannot prefetch "items.piza": Item has no attribute "piza"}. */
  static String message(List<String> paths, String reason) {
    String what =
        paths.isEmpty()
            ? "the roots"
            : paths.stream().map(path -> "\"" + path + "\"").collect(Collectors.joining(", "));
    return "Cannot prefetch " + what + ": " + reason;
  }
}
