package io.github.zenqueries.internal.sql;

import java.util.ArrayList;
import java.util.List;

/** A list of tokens that needs no bounds checks: an index outside it gives {@link Token#NONE}. */
public record Tokens(List<Token> list) {
  public int size() {
    return list.size();
  }

  public Token at(int index) {
    return index >= 0 && index < list.size() ? list.get(index) : Token.NONE;
  }

  public Tokens slice(int from, int to) {
    return new Tokens(list.subList(from, to));
  }

  /** Whether these keywords or symbols follow each other from {@code index} on. */
  public boolean has(int index, String... keywords) {
    for (int i = 0; i < keywords.length; i++) {
      if (!at(index + i).is(keywords[i])) {
        return false;
      }
    }
    return true;
  }

  /** The index of the parenthesis that closes the one at {@code open}, or else the size. */
  public int closing(int open) {
    int depth = 0;
    for (int i = open; i < size(); i++) {
      if (has(i, "(")) {
        depth++;
      } else if (has(i, ")") && --depth == 0) {
        return i;
      }
    }
    return size();
  }

  /** The index after the token at {@code index}, or after the parentheses that it opens. */
  public int skip(int index) {
    return (has(index, "(") ? closing(index) : index) + 1;
  }

  /** The index of the last part of the dotted name that starts at {@code index}. */
  public int endOfName(int index) {
    int end = index;
    while (has(end + 1, ".") && (at(end + 2).isName() || has(end + 2, "*"))) {
      end += 2;
    }
    return end;
  }

  /** The statements between semicolons, without the empty ones. */
  public List<Tokens> statements() {
    List<Tokens> statements = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= size(); i++) {
      if (i == size() || has(i, ";")) {
        if (i > start) {
          statements.add(slice(start, i));
        }
        start = i + 1;
      }
    }
    return statements;
  }
}
