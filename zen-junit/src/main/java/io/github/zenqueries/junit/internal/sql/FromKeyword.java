package io.github.zenqueries.junit.internal.sql;

import io.github.zenqueries.internal.sql.Tokens;
import java.util.Set;

/**
 * Tells the "from" before a table from the one in "is distinct from" and the like. Callers must
 * rule out function calls such as "extract(year from made)" themselves.
 */
public final class FromKeyword {
  private static final Set<String> ENDS = Set.of("first", "last");
  private static final Set<String> WINDOW_OPTIONS = Set.of("over", "respect", "ignore");
  private static final Set<String> PERIODS = Set.of("system_time", "business_time");

  private FromKeyword() {}

  public static boolean startsTables(Tokens tokens, int index) {
    // As in "nth_value(id, 2) from last over w".
    boolean windowEnd =
        tokens.has(index - 1, ")")
            && tokens.at(index + 1).isAny(ENDS)
            && tokens.at(index + 2).isAny(WINDOW_OPTIONS)
            && !tokens.has(index + 3, "index");
    return tokens.has(index, "from")
        && !windowEnd
        && !tokens.has(index - 2, "is", "distinct")
        && !tokens.has(index - 2, "not", "distinct")
        && !(tokens.has(index - 2, "for") && tokens.at(index - 1).isAny(PERIODS))
        && !tokens.has(index - 4, "for", "portion", "of")
        && !tokens.has(index - 2, "for", "values")
        && !tokens.has(index - 1, ":")
        && !tokens.has(index - 1, "@");
  }
}
