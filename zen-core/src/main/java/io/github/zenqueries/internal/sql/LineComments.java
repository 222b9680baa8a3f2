package io.github.zenqueries.internal.sql;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells from its surroundings whether a "#" or "//" starts a comment, when the database is unknown.
 * A hash is a comment in MySQL, an operator in PostgreSQL, and part of a name in SQL Server and
 * Oracle. Two slashes are a comment in H2 and an operator in DuckDB.
 */
final class LineComments {
  static final Set<String> BEFORE_TABLE = Set.of("from", "join", "into", "update", "table", ".");
  private static final Set<String> BEFORE_TEMPORARY_NAME =
      Set.of("insert", "delete", "merge", "using", "exists", "exec", "execute", "procedure");
  private static final Set<String> NO_OPERAND =
      Set.of(
          "select distinct from join on where and or not by having set values union all asc desc null"
              .split(" "));

  private static final String NAME = "[\\p{L}\\d_$.]++";
  private static final String KEYWORD =
      "(?:from|where|as|and|or|is|in|not|between|when|then|else|end|asc|desc|order|group|having"
          + "|limit|union|join|left|inner|on|set|returning|with)\\b";
  private static final String SYNTAX = "(?:[-+*/%&|#^<>=!,();\\[\"]|::|" + KEYWORD + ")";

  /** The rest of a line that goes on as SQL: "mask = 0", but not "the heavy ones". */
  private static final Pattern OPERAND =
      Pattern.compile(
          "(?i)\\s*+(?:$|[-~(?:@'\"]|[bx]'|(?:case|array|lseg|box|path|polygon)\\b|"
              + (NAME + "\\s*+(?:$|" + SYNTAX + "))"));

  /** An operand and its alias, as in "mask mixed from t". */
  private static final Pattern ALIASED =
      Pattern.compile("(?i)\\s*+" + NAME + "\\s++" + NAME + "\\s*+(?:,|" + KEYWORD + ")");

  private static final Pattern QUALIFIER = Pattern.compile("#?\\w++\\.[\\w*\\[\"]");

  /**
   * Text that reads as prose, as in "where id = 1 # not in stock". It is tried only after a value,
   * which is seldom the left operand of a hash.
   */
  private static final Pattern REMARK =
      Pattern.compile("(?i)\\s*+\\p{L}*+\\s*+(?:$|(?!from\\b|where\\b)\\p{L}.*)");

  /** Keeps the time linear on a long line with many operators. */
  private static final int LOOK_AHEAD = 200;

  private LineComments() {}

  /** Whether a line comment starts at {@code index}, given the tokens {@code before} it. */
  static boolean startAt(String sql, int index, Tokens before) {
    boolean hash = sql.charAt(index) == '#';
    if (!hash && !sql.startsWith("//", index)) {
      return false;
    }
    int start = index + (hash ? 1 : 2);
    int limit = Math.min(sql.length(), start + LOOK_AHEAD);
    int end = start;
    while (end < limit && sql.charAt(end) != '\n' && sql.charAt(end) != '\r') {
      end++;
    }
    String rest = sql.substring(start, end);
    int last = before.size() - 1;
    Token previous = before.at(last);
    boolean attached = last >= 0 && previous.end() == index;
    boolean goesOn =
        OPERAND.matcher(rest).lookingAt() || (end == limit && ALIASED.matcher(rest).lookingAt());

    if (last < 0) {
      return true;
    }
    if (hash && (rest.startsWith(">") || (attached && previous.is("#")))) {
      return false;
    }
    if (hash && rest.matches("#?[\\p{L}\\d_].*") && startsName(rest, before)) {
      return false;
    }
    if (sql.charAt(index - 1) == '\n' || rest.startsWith("--")) {
      return true;
    }
    if (hash && attached && previous.type() == Token.Type.WORD) {
      // Oracle's "serial#" or "emp#hist e", against "crate# the heavy ones".
      return !goesOn && rest.startsWith(" ") && !rest.matches("(?i)\\s++" + SYNTAX + ".*");
    }
    boolean afterOperand =
        previous.isValue()
            || previous.is(")")
            || previous.is("]")
            || (previous.isName() && !previous.isAny(NO_OPERAND) && !endsTable(before));
    return !afterOperand || !goesOn || (previous.isValue() && REMARK.matcher(rest).matches());
  }

  /** Whether the hash starts the name of a temporary table, as in "from #t" or "on #t.id". */
  private static boolean startsName(String rest, Tokens before) {
    Token previous = before.at(before.size() - 1);
    return previous.isAny(BEFORE_TABLE)
        || previous.isAny(BEFORE_TEMPORARY_NAME)
        || QUALIFIER.matcher(rest).lookingAt()
        || (previous.is("on") && rest.matches("#?\\w++\\s*+\\(.*"))
        || (previous.is(",") && inTableList(before));
  }

  private static boolean inTableList(Tokens before) {
    for (int i = before.size() - 1; i >= Math.max(0, before.size() - LOOK_AHEAD); i--) {
      if (before.has(i, "from") || before.has(i, "join") || before.has(i, "table")) {
        return true;
      }
      if (before.at(i).isAny(NO_OPERAND)) {
        return false;
      }
    }
    return false;
  }

  /** Whether the tokens end as "from crate", "join stock.crate c" or "from crate as c" do. */
  private static boolean endsTable(Tokens before) {
    int i = before.size() - 1;
    while (i > before.size() - 7 && (before.at(i).isName() || before.has(i, "."))) {
      if (before.has(i, "from") || before.has(i, "join") || before.has(i, "update")) {
        return !before.has(i - 1, "distinct");
      }
      if (before.at(i--).isAny(NO_OPERAND)) {
        return false;
      }
    }
    return false;
  }
}
