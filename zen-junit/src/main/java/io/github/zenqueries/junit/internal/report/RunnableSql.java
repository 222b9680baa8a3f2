package io.github.zenqueries.junit.internal.report;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.internal.sql.Lexer;
import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes an execution whole, with its values filled in, so that it runs as printed. */
final class RunnableSql {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\n\\r]]");

  private RunnableSql() {}

  /** A statement and a semicolon for each entry of a batch, and a comment on what is missing. */
  static String of(ExecutedQuery query, SqlLiterals literals) {
    List<List<@Nullable Object>> rows =
        query.batchParameters().isEmpty() ? List.of(query.parameters()) : query.batchParameters();
    String statements =
        rows.stream()
            .map(row -> fill(query.sql(), row, literals))
            .collect(Collectors.joining("\n"));
    int missing = query.batchParameters().isEmpty() ? 0 : query.batchSize() - rows.size();
    return statements
        + (missing > 0 ? "\n-- and " + missing + " more entries, whose values were not kept" : "");
  }

  private static String fill(String sql, List<@Nullable Object> values, SqlLiterals literals) {
    Tokens tokens = literals == SqlLiterals.MYSQL ? Lexer.lexMySql(sql) : Lexer.lex(sql);
    List<Token> parameters =
        tokens.list().stream().filter(token -> token.type() == Token.Type.PARAMETER).toList();
    StringBuilder text = new StringBuilder();
    // With an out parameter among them, it is not known which value belongs where.
    boolean aligned = parameters.size() == values.size();
    boolean complete = aligned;
    int copied = 0;
    for (int i = 0; aligned && i < parameters.size(); i++) {
      Token parameter = parameters.get(i);
      String literal = literals.literal(values.get(i));
      complete &= literal != null;
      if (literal != null) {
        text.append(sql, copied, parameter.start()).append(setOff(literal, sql, parameter));
        copied = parameter.end();
      }
    }
    // Whatever follows the last token is a comment, which would swallow the semicolon.
    Token last = tokens.at(tokens.size() - 1);
    text.append(sql, copied, Math.max(copied, last.end())).append(last.is(";") ? "" : ";");
    return CONTROL.matcher(text.toString().strip()).replaceAll("\uFFFD")
        + (complete ? "" : " -- a \"?\" is left where the value is not known");
  }

  /** Keeps "1-?" from becoming a comment, and "limit?" from becoming a name. */
  private static String setOff(String literal, String sql, Token parameter) {
    char before = parameter.start() == 0 ? ' ' : sql.charAt(parameter.start() - 1);
    char after = parameter.end() == sql.length() ? ' ' : sql.charAt(parameter.end());
    if (literal.startsWith("-") && ("=(, ".indexOf(before) < 0 || after == ':')) {
      return "(" + literal + ")";
    }
    return (Character.isLetterOrDigit(before) ? " " : "")
        + literal
        + (Character.isLetterOrDigit(after) ? " " : "");
  }
}
