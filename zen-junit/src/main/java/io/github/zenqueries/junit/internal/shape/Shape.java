package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.internal.sql.Lexer;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.QueryKind;
import io.github.zenqueries.junit.internal.sql.ClassifiedSql;
import io.github.zenqueries.junit.internal.sql.Script;
import io.github.zenqueries.junit.internal.sql.SqlText;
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
  private static final int MAX_TOKENS = 20_000;
  private static final int MAX_DEPTH = 100;

  public static Shape of(ExecutedQuery query) {
    ClassifiedSql sql = ClassifiedSql.of(query);
    Tokens tokens = SqlText.statement(query.sql());
    Tokens formerTokens = Lexer.lexFormerly(query.sql(), false);
    Shape shape = read(Script.of(tokens), sql, query);
    return tokens.equals(formerTokens)
        ? shape
        : new Shape(
            shape.attributes,
            shape.joins,
            shape.clauses,
            shape.values,
            shape.subqueries,
            sql,
            shape.problem,
            read(Script.of(formerTokens), sql, query));
  }

  private static Shape read(Script script, ClassifiedSql sql, ExecutedQuery query) {
    try {
      Tokens statement = script.single();
      if (statement == null) {
        throw new UnparsableSqlException("it holds " + script.statements().size() + " statements");
      }
      if (sql.kind() == QueryKind.SEQUENCE || sql.kind() == QueryKind.OTHER) {
        throw new UnparsableSqlException("a statement of kind " + sql.kind() + " has no shape");
      }
      requireModestAndBalanced(statement);
      return ShapeReader.read(statement, statement, query.parameters(), null);
    } catch (UnparsableSqlException e) {
      return new Shape(
          Map.of(ShapeAttribute.KIND, List.of(sql.kind().name())),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          sql,
          String.valueOf(e.getMessage()),
          null);
    }
  }

  public List<String> get(ShapeAttribute attribute) {
    return attributes.getOrDefault(attribute, List.of());
  }

  private static void requireModestAndBalanced(Tokens statement) throws UnparsableSqlException {
    if (statement.size() > MAX_TOKENS) {
      throw new UnparsableSqlException("it has more than " + MAX_TOKENS + " tokens");
    }
    int depth = 0;
    for (int i = 0; i < statement.size() && depth >= 0; i++) {
      depth += statement.has(i, "(") ? 1 : statement.has(i, ")") ? -1 : 0;
      if (depth > MAX_DEPTH) {
        throw new UnparsableSqlException("it is nested more than " + MAX_DEPTH + " levels deep");
      }
    }
    if (depth != 0) {
      throw new UnparsableSqlException("its parentheses do not match");
    }
  }
}
