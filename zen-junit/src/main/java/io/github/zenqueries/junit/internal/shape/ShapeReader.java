package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.internal.sql.Lexer;
import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.internal.shape.OtherClause.Weight;
import io.github.zenqueries.junit.internal.sql.ClassifiedSql;
import io.github.zenqueries.junit.internal.sql.Script;
import io.github.zenqueries.junit.internal.sql.SqlKind;
import io.github.zenqueries.junit.internal.sql.SqlText;
import io.github.zenqueries.junit.internal.sql.TableName;
import io.github.zenqueries.junit.internal.sql.TopLevel;
import io.github.zenqueries.junit.internal.sql.Verbs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the {@link Shape} of a statement for {@code assertQueries}, through {@link SelectReader} or
 * {@link WriteReader}. A statement is cut at its keywords and expressions are compared as text, so
 * no dialect needs a grammar. What is unknown is kept as an {@link OtherClause}.
 */
public final class ShapeReader {
  private static final int MAX_TOKENS = 20_000;
  private static final int MAX_DEPTH = 100;

  private ShapeReader() {}

  /** Never fails: the shape of SQL that cannot be read has a {@link Shape#problem()}. */
  public static Shape read(ExecutedQuery query) {
    ClassifiedSql sql = ClassifiedSql.of(query);
    Tokens tokens = SqlText.statement(query.sql());
    Tokens formerTokens = Lexer.lexFormerly(query.sql(), false);
    Shape shape = read(Script.of(tokens), sql, query);
    return tokens.equals(formerTokens)
        ? shape
        : new Shape(
            shape.attributes(),
            shape.joins(),
            shape.clauses(),
            shape.values(),
            shape.subqueries(),
            sql,
            shape.problem(),
            read(Script.of(formerTokens), sql, query));
  }

  private static Shape read(Script script, ClassifiedSql sql, ExecutedQuery query) {
    try {
      Tokens statement = script.single();
      if (statement == null) {
        throw new UnparsableSqlException("it holds " + script.statements().size() + " statements");
      }
      if (sql.kind() == SqlKind.SEQUENCE || sql.kind() == SqlKind.OTHER) {
        throw new UnparsableSqlException("a statement of kind " + sql.kind() + " has no shape");
      }
      requireModestAndBalanced(statement);
      return read(statement, statement, query.parameters(), null);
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

  /**
   * Reads one statement and, recursively, its subqueries.
   *
   * @param whole the outermost statement
   * @param outer the aliases of the enclosing statement; null for the outermost
   */
  private static Shape read(
      Tokens statement,
      Tokens whole,
      List<@Nullable Object> parameters,
      @Nullable TableAliases outer)
      throws UnparsableSqlException {
    if (statement.has(0, "(") && statement.closing(0) == statement.size() - 1) {
      return read(statement.slice(1, statement.size() - 1), whole, parameters, outer);
    }
    // H2 and DB2 return generated keys by "select id from final table (insert ...)".
    int delta =
        TopLevel.find(
            statement, 0, i -> statement.has(i - 1, "table") && Verbs.opensWrite(statement, i));
    if (delta < statement.size()) {
      return read(statement.slice(delta + 1, statement.closing(delta)), whole, parameters, outer);
    }
    int verb = Verbs.main(statement);
    SqlKind kind = Verbs.kind(statement.at(verb));
    int start = Verbs.afterWithClause(statement, 0);
    ShapeBuilder shape = new ShapeBuilder(whole, parameters);
    FromClause from = new FromClause(shape);
    shape.add(ShapeAttribute.KIND, kind.name());
    readWithClause(statement.slice(0, start), shape);
    if (kind == SqlKind.CALL) {
      readCall(statement, verb, from);
      shape.setAside(statement);
    } else if (kind == SqlKind.OTHER || (verb > start && !statement.has(start, "("))) {
      throw new UnparsableSqlException("it is no select, insert, update, delete, merge or call");
    } else if (kind == SqlKind.SELECT || verb > start) {
      new SelectReader(shape, from).read(TopLevel.rest(statement, start));
    } else {
      new WriteReader(shape, from).read(TopLevel.rest(statement, start));
    }
    TableAliases aliases = from.aliases(outer);
    if (outer != null) {
      shape.keepSelectList(statement);
    }
    List<Shape> subqueries = new ArrayList<>();
    for (Tokens nested : shape.subqueriesOf(statement)) {
      subqueries.add(read(nested, whole, parameters, aliases));
    }
    return shape.build(statement, from.main(), from.joins(aliases), subqueries, aliases);
  }

  private static void readWithClause(Tokens with, ShapeBuilder shape) {
    int option =
        TopLevel.find(
            with, 0, i -> with.has(i - 1, ")", "search") || with.has(i - 1, ")", "cycle"));
    shape.other(TopLevel.rest(with, option), Weight.ADVISED);

    // The names, as in "with a, b(lo, hi)", say which subquery and which column is meant.
    List<Token> names = new ArrayList<>();
    int first = Math.min(option, with.has(1, "recursive") ? 2 : 1);
    for (Tokens table : ConditionGrouping.split(with.slice(first, option), ",")) {
      int as = TopLevel.find(table, "as");
      names.add(names.isEmpty() ? Token.word("with") : Token.symbol(","));
      names.addAll(table.slice(0, as).list());
      int open = TopLevel.find(table, as, i -> table.has(i, "("));
      while (table.has(open, "(", "(")) {
        Tokens body = table.slice(open + 1, table.closing(open));
        if (SetOperations.continuesAfterParentheses(body)) {
          shape.other(body, Weight.ADVISED);
          break;
        }
        open++;
      }
    }
    if (names.size() > 2) {
      shape.other(new Tokens(names), Weight.SUGGESTED);
    }
  }

  private static void readCall(Tokens call, int verb, FromClause from)
      throws UnparsableSqlException {
    // SQL Server takes the result as in "exec ? = restock".
    int equals =
        call.has(verb + 2, "=")
            ? verb + 2
            : call.has(verb + 1, "@") && call.has(verb + 3, "=") ? verb + 3 : verb;
    TableName procedure = TableName.at(call, equals + 1);
    if (procedure == null || call.has(equals + 1, "immediate")) {
      throw new UnparsableSqlException("it names no procedure");
    }
    from.read(call.slice(equals + 1, procedure.end()), Join.INNER);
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
