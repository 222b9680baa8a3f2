package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.junit.internal.sql.ClassifiedSql;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The structure of an executed statement, as {@code ShapeReader} reads it and an {@code
 * ExpectedQuery} is compared with it.
 *
 * @param values those bound in the where clause
 * @param sql its kinds and tables, which are known even if it could not be parsed
 * @param problem why it could not be parsed, such as "it holds 2 statements"; otherwise null
 * @param former its shape in earlier releases, where that differs: they kept a "#" comment and
 *     split a name such as "2fa". The expectations that they suggested must still match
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
