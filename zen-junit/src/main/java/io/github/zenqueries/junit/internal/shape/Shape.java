package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.junit.internal.sql.ClassifiedSql;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The structure of an executed statement.
 *
 * @param values those bound in the where clause
 * @param sql what is known even of a statement that has no shape
 * @param problem why only {@code sql} is known, if the statement could not be parsed
 * @param former how earlier releases read it, if they kept a comment or split a name such as "2fa".
 *     The expectations that they suggested match that
 */
public record Shape(
    Map<ShapeAttribute, List<String>> attributes,
    List<Join> joins,
    List<OtherClause> clauses,
    List<@Nullable Object> values,
    List<Shape> subqueries,
    ClassifiedSql sql,
    @Nullable String problem,
    @Nullable Shape former) {

  public List<String> get(ShapeAttribute attribute) {
    return attributes.getOrDefault(attribute, List.of());
  }
}
