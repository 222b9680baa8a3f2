package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.internal.sql.TopLevel;
import java.util.EnumSet;
import java.util.Set;

/** Finds "union", "intersect", "except" and "minus" between selects. */
final class SetOperations {
  /** The clauses that, after the last select of a union, are about the whole. */
  static final Set<Clause.Type> TRAILING = EnumSet.range(Clause.Type.ORDER_BY, Clause.Type.HINT);

  private static final Set<String> SET_OPERATORS = Set.of("union", "intersect", "except", "minus");
  private static final Set<String> QUANTIFIERS = Set.of("all", "distinct");
  private static final Set<String> BRANCH_STARTS = Set.of("select", "values", "table", "with");

  private SetOperations() {}

  /** The index of the next "union" or the like, or else the size. */
  static int nextOperator(Tokens tokens, int from) {
    return TopLevel.find(
        tokens,
        from,
        i -> {
          int next = endOfOperator(tokens, i);
          while (tokens.has(next, "(")) {
            next++;
          }
          return tokens.at(i).isAny(SET_OPERATORS) && tokens.at(next).isAny(BRANCH_STARTS);
        });
  }

  /** Whether a select in parentheses goes on, as in "(select ...) union ..." or "(...) limit 2". */
  static boolean continuesAfterParentheses(Tokens tokens) {
    int end = tokens.skip(0);
    return tokens.has(0, "(")
        && end < tokens.size()
        && (nextOperator(tokens, 0) == end
            || Clause.split(tokens, TRAILING).get(0).tokens().size() == end);
  }

  /** The index after the "union" or "union all" at {@code index}. */
  static int endOfOperator(Tokens tokens, int index) {
    return index + (tokens.at(index + 1).isAny(QUANTIFIERS) ? 2 : 1);
  }
}
