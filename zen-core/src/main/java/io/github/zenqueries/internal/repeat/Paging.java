package io.github.zenqueries.internal.repeat;

import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds the values of a select that choose a page: a limit or offset, the bounds of a row number,
 * and the last key in {@code where id > ? order by id limit ?}.
 */
final class Paging {
  private static final Set<String> BEFORE_A_COUNT =
      Set.of("limit", "offset", "first", "next", "top");
  private static final Set<String> LIMITS = Set.of("limit", "fetch", "top");
  private static final Set<String> ROW_NUMBERS = Set.of("row_number", "rownum");
  private static final Set<String> INEQUALITIES = Set.of("<", ">", "<=", ">=", "between");
  private static final Set<String> WITHIN_A_BOUND = Set.of("(", ",", "+", "-");

  private final Tokens sql;

  /** Whether the select has an order and a limit, or numbers its rows. */
  private final boolean takesBounds;

  /** The columns that are compared by an inequality. */
  private final Set<String> bounded = new HashSet<>();

  Paging(Tokens sql) {
    this.sql = sql;
    boolean ordered = false;
    boolean limited = false;
    boolean numbered = false;
    for (int at = 0; at < sql.size(); at++) {
      ordered |= sql.has(at, "order", "by");
      limited |= sql.at(at).isAny(LIMITS);
      numbered |= sql.at(at).isAny(ROW_NUMBERS);
      if (sql.at(at).isAny(INEQUALITIES)) {
        bounded.add(sql.at(at - 1).text());
      }
    }
    takesBounds = (ordered && limited) || numbered;
  }

  boolean isChosenBy(int value) {
    int at = value - 1;
    while (sql.at(at).isValue() || sql.at(at).isAny(WITHIN_A_BOUND) || isAndOfBetween(at)) {
      at--;
    }
    Token operator = sql.at(at);
    // A key of two columns reads "a > ? or (a = ? and b > ?)".
    return operator.isAny(BEFORE_A_COUNT)
        || (takesBounds
            && (operator.isAny(INEQUALITIES)
                || (operator.is("=") && bounded.contains(sql.at(at - 1).text()))));
  }

  private boolean isAndOfBetween(int at) {
    return sql.has(at, "and") && sql.has(at - 2, "between");
  }
}
