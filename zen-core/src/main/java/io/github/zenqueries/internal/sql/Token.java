package io.github.zenqueries.internal.sql;

import java.util.Set;

/**
 * One word, name, literal or symbol of SQL, as {@link Lexer} reads it.
 *
 * @param text words and quoted names in lower case and without quotes; the rest as written
 * @param spaced whether white space or a comment comes before it
 * @param start the offset in the source of its first character, which may be a quote
 * @param end the offset after its last character
 */
public record Token(Type type, String text, boolean spaced, int start, int end) {
  public enum Type {
    WORD,
    QUOTED,
    STRING,
    NUMBER,
    /** A question mark. Its text also holds its number, counted from 1, as in "?3". */
    PARAMETER,
    SYMBOL
  }

  /** Stands before the first token and after the last. */
  public static final Token NONE = symbol("");

  /** A made-up token, which has no offsets in any SQL. */
  public static Token of(Type type, String text) {
    return new Token(type, text, true, 0, 0);
  }

  public static Token word(String text) {
    return of(Type.WORD, text);
  }

  public static Token symbol(String text) {
    return of(Type.SYMBOL, text);
  }

  /** Whether this is that keyword or symbol. A quoted name is neither. */
  public boolean is(String keyword) {
    return type != Type.QUOTED && text.equals(keyword);
  }

  public boolean isAny(Set<String> keywords) {
    return type != Type.QUOTED && keywords.contains(text);
  }

  public boolean isName() {
    return type == Type.WORD || type == Type.QUOTED;
  }

  public boolean isValue() {
    return type == Type.STRING || type == Type.NUMBER || type == Type.PARAMETER;
  }

  /** The text as a name in standard quotes. */
  public String quoted() {
    return '"' + text.replace("\"", "\"\"") + '"';
  }
}
