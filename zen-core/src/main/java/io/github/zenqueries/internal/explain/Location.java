package io.github.zenqueries.internal.explain;

import io.github.zenqueries.Description;
import io.github.zenqueries.Position;
import io.github.zenqueries.internal.site.PlaceAndCause;
import io.github.zenqueries.internal.text.OneLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where a statement came from, in full.
 *
 * @param positions the innermost, then those that include it
 */
public record Location(List<Position> positions, @Nullable String expression) {
  public static final Location UNKNOWN = new Location(List.of(), null);

  public static Location of(PlaceAndCause placeAndCause) {
    List<Description.Spot> running = placeAndCause.running();
    List<Position> positions = new ArrayList<>(placeAndCause.clues().includers());
    if (!running.isEmpty()) {
      positions.add(0, running.get(0).position());
    }
    String expression =
        running.stream()
            .map(Description.Spot::expression)
            .filter(Objects::nonNull)
            .distinct()
            .collect(Collectors.joining(" or "));
    return new Location(positions, expression.isEmpty() ? null : OneLine.of(expression, 500));
  }
}
