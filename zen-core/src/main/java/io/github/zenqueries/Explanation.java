package io.github.zenqueries;

import io.github.zenqueries.Description.Spot;
import io.github.zenqueries.internal.explain.FixFinder;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.scope.GuardWork;
import io.github.zenqueries.internal.site.PlaceAndCause;
import io.github.zenqueries.internal.text.OneLine;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The origin and the fix of one {@link Execution}, for its violation and for captures. Each is slow
 * to find, so it is worked out when it is first asked for. A failure costs one warning and some
 * detail, and cannot change the verdict.
 */
final class Explanation {
  final Execution execution;
  private @Nullable Origin origin;
  private @Nullable Fix fix;

  Explanation(Execution execution) {
    this.execution = execution;
  }

  Origin origin() {
    if (origin == null) {
      try (Scope describing = GuardWork.DESCRIBING.enter()) {
        PlaceAndCause found = execution.placeAndCause();
        List<Spot> running =
            Log.attempt("Could not find the line of a statement", found::running, List.of());
        Stream<Position> position = running.stream().limit(1).map(Spot::position);
        List<Position> positions =
            Stream.concat(position, found.clues().includers().stream()).toList();
        origin = new Origin(found, positions, expressionOf(running));
      }
    }
    return origin;
  }

  private static @Nullable String expressionOf(List<Spot> running) {
    String expression =
        running.stream()
            .map(Spot::expression)
            .filter(Objects::nonNull)
            .distinct()
            .collect(Collectors.joining(" or "));
    return expression.isEmpty() ? null : OneLine.of(expression, 500);
  }

  Fix fix() {
    if (fix == null) {
      try (Scope describing = GuardWork.DESCRIBING.enter()) {
        fix =
            new Fix(
                Log.attempt(
                    "Could not find the fix for a statement",
                    () -> FixFinder.on(execution.placeAndCause(), execution.innermost),
                    FixFinder.GENERAL));
      }
    }
    return fix;
  }
}
