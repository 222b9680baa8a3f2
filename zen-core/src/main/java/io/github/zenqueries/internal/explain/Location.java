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
 * The positions and the expression that an {@code Origin} shows.
 *
 * @param positions the innermost, such as {@code orders.html:14}, then those that include it
 * @param expression what was running, such as <code>${item.bakedBy.name}</code>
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
