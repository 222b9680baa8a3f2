package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.internal.sql.SqlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Spells an expression the same whether a test or a framework wrote it: "p1_0.ID in (?,?)" on the
 * main table becomes "id in (?)". Spelling the result again changes nothing, which is why a printed
 * expectation matches.
 */
public final class ExpressionSpelling {
  /** Names that keep their quotes, since they would be taken for syntax here. */
  private static final Set<String> SYNTAX =
      Set.of("and", "or", "between", "case", "end", "asc", "in");

  private static final Set<String> SPACED_KEYWORDS =
      Set.of(
          "and", "or", "not", "in", "exists", "when", "then", "else", "between", "like", "over",
          "filter");
  private static final Set<String> NO_SPACE_AFTER = Set.of("", "(", "[", ".", "::");
  private static final Set<String> NO_SPACE_BEFORE = Set.of(")", "[", "]", ",", ".", "::");
  private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_$]*+");

  private static final Pattern TEMPORARY_TABLE = Pattern.compile("(##?|@)" + PLAIN_NAME);

  private ExpressionSpelling() {}

  public static String of(Tokens expression, TableAliases aliases) {
    Tokens tokens =
        ConditionGrouping.withoutNeedlessParentheses(
            simplify(withoutParameterCasts(expression), aliases));
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.at(i);
      Token previous = tokens.at(i - 1);
      boolean call = token.is("(") && previous.isName() && !previous.isAny(SPACED_KEYWORDS);
      boolean joined = call || previous.isAny(NO_SPACE_AFTER) || token.isAny(NO_SPACE_BEFORE);
      text.append(joined ? "" : " ").append(spell(token));
    }
    return text.toString();
  }

  /** The name of a table, in quotes only if it needs them. */
  public static String table(String name) {
    Tokens read = SqlText.expression(name);
    boolean startsWithDigit =
        read.at(0).type() == Token.Type.QUOTED && read.at(0).text().equals(name);
    return startsWithDigit || TEMPORARY_TABLE.matcher(name).matches()
        ? name
        : spell(nameToken(name));
  }

  /** Frameworks write "cast(? as int)" or "?::int" where a database cannot infer the type. */
  static Tokens withoutParameterCasts(Tokens tokens) {
    List<Token> bare = new ArrayList<>();
    int i = 0;
    while (i < tokens.size()) {
      boolean cast =
          tokens.has(i, "cast", "(")
              && tokens.at(i + 2).type() == Token.Type.PARAMETER
              && tokens.has(i + 3, "as");
      Token token = tokens.at(cast ? i + 2 : i);
      bare.add(token);
      i = cast ? tokens.skip(i + 1) : i + 1;
      while (token.type() == Token.Type.PARAMETER && tokens.has(i, "::")) {
        i = endOfType(tokens, i + 1);
      }
    }
    return new Tokens(bare);
  }

  /** The index after a type such as "numeric(9, 2)[]" or "timestamp with time zone". */
  private static int endOfType(Tokens tokens, int start) {
    int i = tokens.endOfName(start) + 1;
    while (true) {
      if (tokens.has(i, "(") || tokens.has(i, "precision") || tokens.has(i, "varying")) {
        i = tokens.skip(i);
      } else if (tokens.has(i, "[", "]")) {
        i += 2;
      } else if (tokens.has(i, "with", "time", "zone")
          || tokens.has(i, "without", "time", "zone")) {
        i += 3;
      } else {
        return i;
      }
    }
  }

  private static Tokens simplify(Tokens tokens, TableAliases aliases) {
    List<Token> simple = new ArrayList<>();
    int i = 0;
    while (i < tokens.size()) {
      Token token = tokens.at(i);
      int last = token.isName() ? tokens.endOfName(i) : i;
      if (last > i || token.type() == Token.Type.QUOTED) {
        addColumn(tokens.slice(i, last + 1), aliases, simple);
      } else if (token.type() == Token.Type.PARAMETER) {
        simple.add(token);
        last = endOfParameterList(tokens, i);
      } else if (token.is(",") && tokens.has(i - 1, ")") && repeatsRow(tokens, i, simple)) {
        last = tokens.closing(i + 1);
      } else if (!token.is("asc")) {
        simple.add(token.is("!=") ? Token.symbol("<>") : token);
      }
      i = last + 1;
    }
    return new Tokens(simple);
  }

  private static void addColumn(Tokens name, TableAliases aliases, List<Token> to) {
    String table = name.size() > 1 ? aliases.resolve(name.at(name.size() - 3).text()) : null;
    if (table != null) {
      to.addAll(List.of(nameToken(table), Token.symbol(".")));
    }
    Token column = name.at(name.size() - 1);
    to.add(column.isName() ? nameToken(column.text()) : column);
  }

  /** Makes "in (?, ?, ?)" read as "in (?)". */
  private static int endOfParameterList(Tokens tokens, int first) {
    if (!tokens.has(first - 2, "in", "(")) {
      return first;
    }
    int last = first;
    while (tokens.has(last + 1, ",") && tokens.at(last + 2).type() == Token.Type.PARAMETER) {
      last += 2;
    }
    return tokens.has(last + 1, ")") ? last : first;
  }

  /** Makes "in ((?, ?), (?, ?))" read as "in ((?, ?))". */
  private static boolean repeatsRow(Tokens tokens, int comma, List<Token> before) {
    if (!tokens.has(comma + 1, "(")) {
      return false;
    }
    Tokens row = tokens.slice(comma + 2, tokens.closing(comma + 1));
    int first = before.size() - row.size() - 1;
    return new Tokens(before).has(first - 3, "in", "(", "(")
        && isParameters(row.list())
        && isParameters(before.subList(first, before.size() - 1));
  }

  private static boolean isParameters(List<Token> row) {
    return row.stream().allMatch(token -> token.type() == Token.Type.PARAMETER || token.is(","));
  }

  private static Token nameToken(String name) {
    boolean plain = PLAIN_NAME.matcher(name).matches() && !SYNTAX.contains(name);
    return Token.of(plain ? Token.Type.WORD : Token.Type.QUOTED, name);
  }

  private static String spell(Token token) {
    return switch (token.type()) {
      case PARAMETER -> "?";
      case QUOTED -> token.quoted();
      default -> token.text();
    };
  }
}
