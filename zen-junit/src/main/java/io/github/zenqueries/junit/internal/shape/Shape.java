package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.junit.QueryKind;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The structure of an executed statement.
 *
 * @param values those bound in the where clause
 * @param problem why only the kind is known, if the statement could not be parsed
 */
public record Shape(
    Map<ShapeAttribute, List<String>> attributes,
    List<@Nullable Object> values,
    List<Shape> subqueries,
    @Nullable String problem) {

  public static Shape unparsed(QueryKind kind, String problem) {
    return new Shape(
        Map.of(ShapeAttribute.KIND, List.of(kind.name())), List.of(), List.of(), problem);
  }

  public List<String> get(ShapeAttribute attribute) {
    return attributes.getOrDefault(attribute, List.of());
  }
}
