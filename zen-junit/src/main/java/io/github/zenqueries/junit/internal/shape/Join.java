package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.internal.sql.SqlText;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A table that is joined to the main one.
 *
 * @param condition in an expectation, null if it is not stated; in a shape, if there is none
 */
public record Join(String type, String table, @Nullable String condition) {
  public static final String INNER = "inner";
  public static final String CROSS = "cross";

  private static final Pattern COLUMNS_EQUAL =
      Pattern.compile("([\\p{L}_][\\p{L}\\d_$.]*+) = ([\\p{L}_][\\p{L}\\d_$.]*+)");
  private static final Set<String> CONSTANTS = Set.of("true", "false", "null");

  /** Spells a condition in a fixed order, so that "b = a and c > 1" equals "c > 1 and a = b". */
  public static String condition(Tokens condition, TableAliases aliases) {
    String text = ExpressionSpelling.of(condition, aliases);
    Tokens tokens = SqlText.expression(text);
    if (ConditionGrouping.bindsLooserThanAnd(tokens)) {
      return text;
    }
    return ConditionGrouping.split(tokens, "and").stream()
        .filter(operand -> operand.size() > 0)
        .map(operand -> text.substring(operand.at(0).start(), operand.at(operand.size() - 1).end()))
        .map(
            operand ->
                equatesColumns(operand)
                    ? Arrays.stream(operand.split(" = "))
                        .sorted()
                        .collect(Collectors.joining(" = "))
                    : operand)
        .sorted(
            Comparator.comparing((String operand) -> !equatesColumns(operand))
                .thenComparing(Comparator.naturalOrder()))
        .collect(Collectors.joining(" and "));
  }

  private static boolean equatesColumns(String condition) {
    return COLUMNS_EQUAL.matcher(condition).matches()
        && Arrays.stream(condition.split(" = ")).noneMatch(CONSTANTS::contains);
  }

  public Join on(@Nullable String condition) {
    return new Join(type, table, condition);
  }

  @Override
  public String toString() {
    return type + " " + table + (condition == null ? "" : " on " + condition);
  }
}
