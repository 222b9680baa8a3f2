package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.internal.sql.Lexer;
import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.QueryKind;
import io.github.zenqueries.junit.internal.sql.StatementKinds;
import io.github.zenqueries.junit.internal.sql.TableNames;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells the shapes of executions, parsing each distinct statement once. */
public final class ShapeParser {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(5);
  private static final int MAX_TOKENS = 20_000;
  private static final int MAX_DEPTH = 100;

  private final TimedParser parser = new TimedParser(TIME_LIMIT);

  public Shape of(ExecutedQuery query) {
    try {
      List<Tokens> statements = Lexer.lex(query.sql()).statements();
      if (statements.size() != 1) {
        throw new UnparsableSqlException("it holds " + statements.size() + " statements");
      }
      requireModestSize(statements.get(0));
      return of(statements.get(0), query.parameters(), null);
    } catch (UnparsableSqlException e) {
      return Shape.unparsed(QueryKind.of(query.sql()), String.valueOf(e.getMessage()));
    }
  }

  /** The shape of a statement that may be nested in one with the aliases {@code outer}. */
  public Shape of(Tokens statement, List<@Nullable Object> parameters, @Nullable TableAliases outer)
      throws UnparsableSqlException {
    QueryKind kind = StatementKinds.of(statement, TableNames.in(statement)).get(0);
    if (outer == null && (kind == QueryKind.SEQUENCE || kind == QueryKind.OTHER)) {
      throw new UnparsableSqlException("a statement of kind " + kind + " has no shape");
    }
    if (kind == QueryKind.CALL) {
      return call(statement);
    }
    ParserInput input = new ParserInput(withoutDeltaTable(statement));
    return new ShapeReader(this, input, parameters, outer)
        .read(parser.parse(input.sql()), input.lock());
  }

  private static Shape call(Tokens statement) {
    Token procedure = statement.at(statement.endOfName(StatementKinds.verb(statement) + 1));
    return new Shape(
        Map.of(
            ShapeAttribute.KIND, List.of(QueryKind.CALL.name()),
            ShapeAttribute.TABLE, List.of(ExpressionSpelling.name(procedure.text()))),
        List.of(),
        List.of(),
        null);
  }

  /** The write inside H2's "select id from final table (insert ...)". */
  private static Tokens withoutDeltaTable(Tokens statement) {
    for (int i = 0; i < statement.size(); i = statement.skip(i)) {
      if (statement.has(i - 1, "table") && StatementKinds.opensWrite(statement, i)) {
        return statement.slice(i + 1, statement.closing(i));
      }
    }
    return statement;
  }

  private static void requireModestSize(Tokens statement) throws UnparsableSqlException {
    if (statement.size() > MAX_TOKENS) {
      throw new UnparsableSqlException("it has more than " + MAX_TOKENS + " tokens");
    }
    int depth = 0;
    for (Token token : statement.list()) {
      depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      if (depth > MAX_DEPTH) {
        throw new UnparsableSqlException("it is nested more than " + MAX_DEPTH + " levels deep");
      }
    }
  }
}
