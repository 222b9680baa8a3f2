package io.github.zenqueries.junit.internal.sql;

import io.github.zenqueries.internal.sql.Tokens;
import java.util.function.IntPredicate;

/** Searches the tokens that no parentheses enclose. */
public final class TopLevel {
  private TopLevel() {}

  /** The first index from {@code from} on that passes the test, or else the size. */
  public static int find(Tokens tokens, int from, IntPredicate test) {
    int i = from;
    while (i < tokens.size() && !test.test(i)) {
      i = tokens.skip(i);
    }
    return Math.min(i, tokens.size());
  }

  /** The index at which these keywords first follow each other, or else the size. */
  public static int find(Tokens tokens, String... keywords) {
    return find(tokens, 0, i -> tokens.has(i, keywords));
  }

  public static boolean contains(Tokens tokens, String... keywords) {
    return find(tokens, keywords) < tokens.size();
  }

  /** The tokens from {@code index} on, which may be none. */
  public static Tokens rest(Tokens tokens, int index) {
    return tokens.slice(Math.min(index, tokens.size()), tokens.size());
  }
}
