package io.github.zenqueries.internal.site;

import io.github.zenqueries.internal.sql.Lexer;
import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.internal.text.OneLine;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Spells SQL for sites and messages. {@link #of} drops what differs between runs and databases
 * (literals, case, quotes, paging), and {@link #masked} hides only what may be data.
 */
public final class NormalSql {
  private static final int LENGTH = 400;
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>--[^\\n]*+|/\\*.*?\\*/)"
              + "|(?<literal>(?:[nxeNXE]?'[^']*+')++|\\$\\$.*?\\$\\$|0[xX]\\p{XDigit}++|\\d++(?:\\.\\d++)?(?:[eE][-+]?\\d++)?|(?i:true|false)\\b|\\?)"
              + "|[\\p{L}_][\\p{L}\\p{N}_$.\"`]*+|[<>=!|]++|[^\\s\"`]",
          Pattern.DOTALL);
  private static final Pattern ROWS = Pattern.compile("\\( \\? \\)(?: , \\( \\? \\))++");
  private static final Pattern PAGING =
      Pattern.compile(
          "(?: (?:limit \\?|offset \\?(?: rows?)?|fetch (?:first|next) \\? rows? only))++");

  /** After these, text in double quotes may be a value in other databases too, as in SQLite. */
  private static final Set<String> BEFORE_A_VALUE =
      Set.of("=", "<>", "!=", "<", ">", "<=", ">=", "like");

  private NormalSql() {}

  /**
   * The SQL as a site holds it: {@code WHERE ID IN (1, 2)} becomes {@code where id in (?)}.
   *
   * @param mySql whether the database reads text in double quotes as a value
   */
  public static String of(String sql, boolean mySql) {
    return spell(masked(sql, mySql));
  }

  /** Like {@link #of}, but keeps a {@code #} comment within a line, as an earlier release did. */
  public static String withHashComments(String sql, boolean mySql) {
    return spell(masked(sql, Lexer.lexFormerly(sql, mySql), mySql));
  }

  /** The statement as it is written, but with {@code '...'} for each text value and no comments. */
  public static String masked(String sql, boolean mySql) {
    return masked(sql, mySql ? Lexer.lexMySql(sql) : Lexer.lex(sql), mySql);
  }

  private static String masked(String sql, Tokens tokens, boolean mySql) {
    StringBuilder blanked = new StringBuilder();
    boolean inValues = false;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.at(i);
      Token before = tokens.at(i - 1);
      if (token.is("(")) {
        inValues = before.is("in") || before.is("values") || (inValues && before.is(","));
      } else if (token.type() == Token.Type.WORD && !token.is("null")) {
        inValues = false;
      }
      boolean value =
          token.type() == Token.Type.STRING
              || (sql.charAt(token.start()) == '"'
                  && !before.is(".")
                  && !tokens.has(i + 1, ".")
                  && (mySql || inValues || before.isAny(BEFORE_A_VALUE)));
      blanked.append(token.spaced() ? " " : "");
      blanked.append(value ? "'...'" : sql.substring(token.start(), token.end()));
    }
    return blanked.toString().strip();
  }

  /** Whether the database is MySQL or MariaDB, where that makes a difference to this statement. */
  public static boolean needsMySqlRules(String sql, @Nullable Connection connection) {
    try {
      return connection != null
          && (sql.contains("\"") || sql.contains("\\") || sql.contains("#"))
          && "`".equals(connection.getMetaData().getIdentifierQuoteString());
    } catch (SQLException | RuntimeException unknown) {
      return true; // these rules take more out
    }
  }

  /** Normalises without masking first. Baselines hold this spelling, so it must not change. */
  public static String spell(String sql) {
    StringBuilder tokens = new StringBuilder();
    Matcher token = TOKEN.matcher(sql);
    while (token.find()) {
      if (token.group("literal") != null) {
        // A list of values reads the same whatever its length.
        if (endsWith(tokens, " -")) {
          tokens.setLength(tokens.length() - 2);
        }
        if (endsWith(tokens, " ? ,")) {
          tokens.setLength(tokens.length() - 4);
        }
        tokens.append(" ?");
      } else if (token.group("comment") == null) {
        tokens
            .append(' ')
            .append(token.group().replace("\"", "").replace("`", "").toLowerCase(Locale.ROOT));
      }
    }
    String normal =
        PAGING
            .matcher(ROWS.matcher(tokens).replaceAll("( ? )"))
            .replaceAll(" limit ?")
            .replace(" ,", ",")
            .replace("( ", "(")
            .replace(" )", ")")
            .strip();
    return normal.length() <= LENGTH
        ? normal
        : OneLine.of(normal, LENGTH) + " " + Integer.toHexString(normal.hashCode());
  }

  private static boolean endsWith(StringBuilder text, String end) {
    return text.indexOf(end, Math.max(0, text.length() - end.length())) >= 0;
  }
}
