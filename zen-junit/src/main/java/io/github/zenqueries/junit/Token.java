package io.github.zenqueries.junit;

import java.util.Set;

/**
 * A piece of SQL.
 *
 * @param text words and quoted names in lower case and without quotes; the rest as written
 * @param spaced whether white space or a comment comes before it
 */
record Token(Type type, String text, boolean spaced) {
  enum Type {
    WORD,
    QUOTED,
    STRING,
    NUMBER,
    /** A question mark. Its text also holds its number, counted from 1, as in "?3". */
    PARAMETER,
    SYMBOL
  }

  /** Stands before the first token and after the last. */
  static final Token NONE = symbol("");

  static Token word(String text) {
    return new Token(Type.WORD, text, true);
  }

  static Token symbol(String text) {
    return new Token(Type.SYMBOL, text, true);
  }

  /** Whether this is that keyword or symbol. A quoted name is neither. */
  boolean is(String keyword) {
    return type != Type.QUOTED && text.equals(keyword);
  }

  boolean isAny(Set<String> keywords) {
    return type != Type.QUOTED && keywords.contains(text);
  }

  boolean isName() {
    return type == Type.WORD || type == Type.QUOTED;
  }

  boolean isValue() {
    return type == Type.STRING || type == Type.NUMBER || type == Type.PARAMETER;
  }

  /** The text as a name in standard quotes. */
  String quoted() {
    return '"' + text.replace("\"", "\"\"") + '"';
  }
}
