package io.github.zenqueries.junit;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The structure of an executed statement.
 *
 * @param values those bound in the where clause
 * @param problem why only the kind is known, if the statement could not be parsed
 */
record Shape(
    Map<Attribute, List<String>> attributes,
    List<@Nullable Object> values,
    List<Shape> subqueries,
    @Nullable String problem) {

  static Shape unparsed(QueryKind kind, String problem) {
    return new Shape(Map.of(Attribute.KIND, List.of(kind.name())), List.of(), List.of(), problem);
  }

  List<String> get(Attribute attribute) {
    return attributes.getOrDefault(attribute, List.of());
  }
}
