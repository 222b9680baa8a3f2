package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.QueryKind;
import io.github.zenqueries.junit.internal.shape.OtherClause.Weight;
import io.github.zenqueries.junit.internal.sql.TableName;
import io.github.zenqueries.junit.internal.sql.TopLevel;
import io.github.zenqueries.junit.internal.sql.Verbs;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the shape of a statement off its tokens. A statement is cut at its keywords and expressions
 * are compared as text, so no dialect's syntax needs a grammar, and what is unknown stays in the
 * shape instead of being dropped.
 */
final class ShapeReader {
  private ShapeReader() {}

  /**
   * The shape of a statement within {@code whole}, where it may be nested in one with the aliases
   * {@code outer}.
   */
  static Shape read(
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
    QueryKind kind = Verbs.kind(statement.at(verb));
    int start = Verbs.afterWithClause(statement, 0);
    ShapeBuilder shape = new ShapeBuilder(whole, parameters);
    FromClause from = new FromClause(shape);
    shape.add(ShapeAttribute.KIND, kind.name());
    readWithClause(statement.slice(0, start), shape);
    if (kind == QueryKind.CALL) {
      readCall(statement, verb, from);
      shape.setAside(statement);
    } else if (kind == QueryKind.OTHER || (verb > start && !statement.has(start, "("))) {
      throw new UnparsableSqlException("it is no select, insert, update, delete, merge or call");
    } else if (kind == QueryKind.SELECT || verb > start) {
      new SelectReader(shape, from).read(TopLevel.rest(statement, start));
    } else {
      new WriteReader(shape, from).read(TopLevel.rest(statement, start));
    }
    return shape.build(statement, from, outer);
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
        if (SelectReader.continuesAfterParentheses(body)) {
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
}
