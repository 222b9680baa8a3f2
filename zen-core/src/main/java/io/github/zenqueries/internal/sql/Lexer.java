package io.github.zenqueries.internal.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits SQL of any dialect into tokens, in linear time and without failing. Comments are dropped.
 * Masking in zen-core and the SQL readers of zen-junit both start here.
 */
public final class Lexer {
  private static final List<String> OPERATORS =
      List.of(
          "<=>", "->>", "#>>", "<=", ">=", "<>", "!=", "||", "&&", "::", "->", "#>", "@>", "<@",
          "<<", ">>", "??");
  private static final Pattern NUMBER =
      Pattern.compile("0[xX]\\p{XDigit}++|\\d++(?:\\.\\d++)?+(?:[eE][-+]?\\d++)?+");
  private static final Pattern DOLLAR_QUOTE = Pattern.compile("\\$(?:[A-Za-z_]\\w*+)?\\$");

  /** What starts a comment that runs to the end of its line. */
  private enum LineRules {
    /** Two dashes, and what {@link LineComments} takes for one. */
    GUESSED,
    /** Any hash, and two dashes before white space. */
    MYSQL,
    /** Two dashes, and a hash at the start of a line. */
    FORMER
  }

  private final String sql;

  /** Whether a backslash escapes in every string, and comments do not nest. */
  private final boolean mysql;

  private final LineRules lineRules;

  private final List<Token> tokens = new ArrayList<>();
  private int position;
  private int parameters;
  private boolean spaced;
  private boolean malformed;

  private Lexer(String sql, boolean mysql, LineRules lineRules) {
    this.lineRules = lineRules;
    this.sql = sql;
    this.mysql = mysql;
  }

  /** Follows the standard's rules, or MySQL's if the text makes no sense by those. */
  public static Tokens lex(String sql) {
    return lex(sql, LineRules.GUESSED);
  }

  private static Tokens lex(String sql, LineRules lineRules) {
    Lexer standard = new Lexer(sql, false, lineRules);
    Tokens tokens = standard.readAll();
    return standard.malformed ? new Lexer(sql, true, lineRules).readAll() : tokens;
  }

  /**
   * Follows MySQL's rules. Text in double quotes is a {@link Token.Type#QUOTED} name here too,
   * since the server's mode decides whether it is a string.
   */
  public static Tokens lexMySql(String sql) {
    return new Lexer(sql, true, LineRules.MYSQL).readAll();
  }

  /**
   * Reads as earlier releases did: a {@code #} within a line is a symbol, never a comment. Users'
   * baselines and expectations hold text that was read so.
   */
  public static Tokens lexFormerly(String sql, boolean mysql) {
    return mysql ? new Lexer(sql, true, LineRules.FORMER).readAll() : lex(sql, LineRules.FORMER);
  }

  private Tokens readAll() {
    while (position < sql.length()) {
      if (skipGap()) {
        spaced = true;
      } else {
        tokens.add(read());
        spaced = false;
      }
    }
    return new Tokens(tokens);
  }

  private boolean skipGap() {
    char c = peek(0);
    if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
      position++;
    } else if (startsLineComment()) {
      while (position < sql.length() && peek(0) != '\n' && peek(0) != '\r') {
        position++;
      }
    } else if (sql.startsWith("/*", position)) {
      skipBlockComment();
    } else {
      return false;
    }
    return true;
  }

  private boolean startsLineComment() {
    if (sql.startsWith("--", position)) {
      return lineRules != LineRules.MYSQL || peek(2) <= ' ';
    }
    return switch (lineRules) {
      case GUESSED ->
          (peek(0) == '#' || peek(0) == '/')
              && LineComments.startAt(sql, position, new Tokens(tokens));
      case MYSQL -> peek(0) == '#';
      case FORMER ->
          peek(0) == '#'
              && peek(1) != '>'
              && (peek(-1) == '\n' || (tokens.isEmpty() && sql.contains("\n")));
    };
  }

  private void skipBlockComment() {
    int depth = 1;
    position += 2;
    while (depth > 0 && position < sql.length()) {
      if (sql.startsWith("*/", position)) {
        depth--;
        position++;
      } else if (!mysql && sql.startsWith("/*", position)) {
        depth++;
        position++;
      }
      position++;
    }
    malformed |= depth > 0;
  }

  private Token read() {
    int start = position;
    char c = peek(0);
    if (c == '\'') {
      skipQuoted('\'', mysql);
      return since(start, Token.Type.STRING);
    }
    if (peek(1) == '\'' && "eEnNxXbB".indexOf(c) >= 0) {
      position++;
      skipQuoted('\'', mysql || c == 'e' || c == 'E');
      return since(start, Token.Type.STRING);
    }
    if (c == '"' || c == '`') {
      return quotedName(c);
    }
    if (c == '[' && startsBracketedName()) {
      return quotedName(']');
    }
    if (c == '$' && skip(DOLLAR_QUOTE)) {
      String tag = sql.substring(start, position);
      int end = sql.indexOf(tag, position);
      position = end < 0 ? sql.length() : end + tag.length();
      return since(start, Token.Type.STRING);
    }
    if (Character.isDigit(c) && skip(NUMBER)) {
      return since(start, Token.Type.NUMBER);
    }
    if (isWordPart(c)) {
      while (isWordPart(peek(0))) {
        position++;
      }
      return token(Token.Type.WORD, sql.substring(start, position).toLowerCase(Locale.ROOT), start);
    }
    return symbol();
  }

  /** SQL Server's "[my table]", as opposed to a subscript or an array. */
  private boolean startsBracketedName() {
    return Character.isLetter(peek(1))
        ? spaced || ".,(=".indexOf(peek(-1)) >= 0 || position == 0
        : new Tokens(tokens).at(tokens.size() - 1).isAny(LineComments.BEFORE_TABLE);
  }

  private Token symbol() {
    int start = position;
    for (String operator : OPERATORS) {
      if (sql.startsWith(operator, start)) {
        position += operator.length();
        return since(start, Token.Type.SYMBOL);
      }
    }
    char c = sql.charAt(position++);
    malformed |= c == '\\';
    return c == '?'
        ? token(Token.Type.PARAMETER, "?" + ++parameters, start)
        : since(start, Token.Type.SYMBOL);
  }

  private Token quotedName(char quote) {
    int start = position;
    boolean closed = skipQuoted(quote, mysql && quote == '"');
    String name = sql.substring(start + 1, closed ? position - 1 : position);
    String mark = String.valueOf(quote);
    return token(
        Token.Type.QUOTED, name.replace(mark + mark, mark).toLowerCase(Locale.ROOT), start);
  }

  /** Moves from an opening quote past the closing one. False if there is none. */
  private boolean skipQuoted(char quote, boolean backslashEscapes) {
    position++;
    while (position < sql.length()) {
      char c = sql.charAt(position++);
      if ((c == '\\' && backslashEscapes) || (c == quote && peek(0) == quote)) {
        position++;
      } else if (c == quote) {
        return true;
      }
    }
    position = sql.length();
    malformed = true;
    return false;
  }

  private boolean skip(Pattern pattern) {
    Matcher matcher = pattern.matcher(sql).region(position, sql.length());
    boolean found = matcher.lookingAt();
    if (found) {
      position = matcher.end();
    }
    return found;
  }

  private Token since(int start, Token.Type type) {
    return token(type, sql.substring(start, position), start);
  }

  private Token token(Token.Type type, String text, int start) {
    return new Token(type, text, spaced, start, position);
  }

  private char peek(int offset) {
    int index = position + offset;
    return index >= 0 && index < sql.length() ? sql.charAt(index) : '\0';
  }

  private static boolean isWordPart(char c) {
    return (Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c))
        || Character.isSurrogate(c)
        || c == '$';
  }
}
