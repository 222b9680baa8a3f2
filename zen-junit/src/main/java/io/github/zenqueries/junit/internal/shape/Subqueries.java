package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.internal.sql.Verbs;
import java.util.ArrayList;
import java.util.List;

/** Finds the statements that stand in parentheses within another. */
final class Subqueries {
  private Subqueries() {}

  static boolean opensAt(Tokens tokens, int index) {
    return tokens.has(index, "(", "select")
        || tokens.has(index, "(", "with")
        || Verbs.opensWrite(tokens, index);
  }

  /** The outermost ones, in order and without their parentheses. */
  static List<Tokens> in(Tokens tokens) {
    List<Tokens> found = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i = opensAt(tokens, i) ? tokens.skip(i) : i + 1) {
      if (opensAt(tokens, i)) {
        found.add(tokens.slice(i + 1, tokens.closing(i)));
      }
    }
    return found;
  }

  /** The tokens with "(subquery)" in place of each. */
  static Tokens masked(Tokens tokens) {
    List<Token> masked = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i = opensAt(tokens, i) ? tokens.skip(i) : i + 1) {
      masked.add(tokens.at(i));
      if (opensAt(tokens, i)) {
        masked.addAll(List.of(Token.word(TableAliases.SUBQUERY), Token.symbol(")")));
      }
    }
    return new Tokens(masked);
  }
}
