package io.github.zenqueries.junit.internal.sql;

import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The SQL of one execution, split at its semicolons: usually one statement, or else a batch or a
 * "begin ... end" block.
 */
public record Script(List<Tokens> statements) {
  private static final Set<String> BLOCK_STARTS = Set.of("begin", "declare", "if", "while", "do");
  private static final Set<String> ROUTINES = Set.of("procedure", "function", "trigger", "package");
  private static final Set<String> BEFORE_SQL_TEXT =
      Set.of("do", "immediate", "exec", "execute", "sp_executesql");

  public static Script of(String sql) {
    return of(SqlText.statement(sql));
  }

  public static Script of(Tokens tokens) {
    return new Script(tokens.statements().stream().map(Script::withoutSettings).toList());
  }

  /** MariaDB gives one statement settings of its own by "set statement ... for" in front of it. */
  private static Tokens withoutSettings(Tokens statement) {
    return statement.has(0, "set", "statement") && TopLevel.contains(statement, "for")
        ? TopLevel.rest(statement, TopLevel.find(statement, "for") + 1)
        : statement;
  }

  /** Whether it is procedural code, whose semicolons also end declarations and flow control. */
  boolean isBlock() {
    return statements.stream().anyMatch(statement -> statement.at(0).isAny(BLOCK_STARTS));
  }

  /** Whether it defines a routine, and so runs none of the statements in it. */
  boolean definesRoutine() {
    if (statements.isEmpty() || !statements.get(0).has(0, "create")) {
      return false;
    }
    Tokens first = statements.get(0);
    return (first.at(1).isAny(ROUTINES) || (first.has(1, "or") && first.at(3).isAny(ROUTINES)))
        && TopLevel.contains(first, "begin");
  }

  /** The statement, if there is just one, even between "begin" and "end". */
  public @Nullable Tokens single() {
    if (statements.size() == 2
        && statements.get(0).has(0, "begin")
        && Verbs.kind(statements.get(0).at(1)) != SqlKind.OTHER
        && statements.get(1).size() == 1
        && statements.get(1).has(0, "end")) {
      return TopLevel.rest(statements.get(0), 1);
    }
    return statements.size() == 1 ? statements.get(0) : null;
  }

  /** The SQL that a statement hands over as a string, as in "do $$...$$" or "exec('...')". */
  static List<String> embeddedIn(Tokens statement) {
    List<String> embedded = new ArrayList<>();
    for (int i = 1; i < statement.size(); i++) {
      Token before = statement.at(statement.has(i - 1, "(") ? i - 2 : i - 1);
      if (statement.at(i).type() == Token.Type.STRING && before.isAny(BEFORE_SQL_TEXT)) {
        embedded.add(content(statement.at(i).text()));
      }
    }
    return embedded;
  }

  private static String content(String literal) {
    boolean dollars = literal.startsWith("$");
    int start = (dollars ? literal.indexOf('$', 1) : literal.indexOf('\'')) + 1;
    String content =
        literal.substring(start, Math.max(start, literal.length() - (dollars ? start : 1)));
    return dollars ? content : content.replace("''", "'");
  }
}
