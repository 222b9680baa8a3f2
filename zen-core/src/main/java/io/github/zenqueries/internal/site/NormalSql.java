package io.github.zenqueries.internal.site;

import io.github.zenqueries.internal.text.OneLine;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells SQL without what differs between runs and databases: literals, case, quotes, paging. */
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

  private NormalSql() {}

  public static String of(String sql) {
    return spell(sql);
  }

  /** Baselines hold this spelling, so it must not change. */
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
