package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.internal.sql.TopLevel;
import java.util.ArrayList;
import java.util.List;

/**
 * Drops parentheses that do not change a condition, so that "(a = 1) and (b = 2)" equals "a = 1 and
 * b = 2". SQL generators differ in where they put them.
 */
public final class ConditionGrouping {
  /** From the loosest to the tightest. The first assigns to one of MySQL's variables. */
  private static final List<String> OPERATORS = List.of(":=", "or", "xor", "and");

  private static final int OR = OPERATORS.indexOf("or");
  private static final int AND = OPERATORS.indexOf("and");
  private static final List<String> COMPARISONS =
      List.of(
          "= < > <= >= <> != <=> ~ @> <@ @ && ?? is in like ilike rlike regexp similar".split(" "));

  private ConditionGrouping() {}

  public static Tokens withoutNeedlessParentheses(Tokens condition) {
    List<Token> regrouped = new ArrayList<>();
    append(condition, 0, regrouped);
    return new Tokens(regrouped);
  }

  /** True for "a and b or c", which cannot be split at its "and"s. */
  static boolean bindsLooserThanAnd(Tokens condition) {
    return level(condition) < AND || pipesMeanOr(condition);
  }

  /**
   * Appends a condition, and keeps its parentheses only if the enclosing operator needs them.
   *
   * @param outer the index of that operator in {@link #OPERATORS}
   */
  private static void append(Tokens condition, int outer, List<Token> to) {
    Tokens bare = unwrap(condition);
    int level = level(bare);
    boolean needsParentheses =
        bare.size() < condition.size() && (level < outer || (OR < outer && pipesMeanOr(bare)));
    if (needsParentheses) {
      appendInParentheses(bare, to);
    } else if (level >= OR && level <= AND) {
      List<Tokens> operands = split(bare, OPERATORS.get(level));
      for (int i = 0; i < operands.size(); i++) {
        if (i > 0) {
          to.add(Token.word(OPERATORS.get(level)));
        }
        append(operands.get(i), level, to);
      }
    } else if (bare.has(0, "not", "(")
        && unwrap(bare.slice(1, bare.size())).size() < bare.size() - 1) {
      to.add(bare.at(0));
      appendInParentheses(bare.slice(1, bare.size()), to);
    } else {
      to.addAll(bare.list());
    }
  }

  private static void appendInParentheses(Tokens condition, List<Token> to) {
    to.add(Token.symbol("("));
    append(condition, 0, to);
    to.add(Token.symbol(")"));
  }

  /** The index in {@link #OPERATORS} of the loosest one in the condition, or else their number. */
  private static int level(Tokens condition) {
    if (TopLevel.contains(condition, ":", "=")) {
      return 0;
    }
    int level = OR;
    while (level <= AND && !isJoinedBy(condition, OPERATORS.get(level))) {
      level++;
    }
    return level;
  }

  /** An operator with nothing on one side is a name, such as a column called "xor". */
  private static boolean isJoinedBy(Tokens condition, String operator) {
    List<Tokens> operands = split(condition, operator);
    return operands.size() > 1 && operands.stream().allMatch(operand -> operand.size() > 0);
  }

  /**
   * MySQL's "||" is "or", as in "a = 1 || b = 2". Elsewhere it joins texts, which makes a condition
   * only with exactly one comparison, as in "a || b = ?".
   */
  private static boolean pipesMeanOr(Tokens condition) {
    return split(condition, "and").stream()
        .map(operand -> split(operand, "||"))
        .anyMatch(
            parts ->
                parts.size() > 1
                    && parts.stream().filter(ConditionGrouping::compares).count() != 1);
  }

  private static boolean compares(Tokens operand) {
    return TopLevel.contains(operand, "between")
        || COMPARISONS.stream().anyMatch(operator -> split(operand, operator).size() > 1);
  }

  private static Tokens unwrap(Tokens condition) {
    Tokens bare = condition;
    while (bare.has(0, "(")
        && bare.size() > 2
        && bare.closing(0) == bare.size() - 1
        && !bare.has(1, TableAliases.SUBQUERY, ")")
        && split(bare.slice(1, bare.size() - 1), ",").size() == 1) {
      bare = bare.slice(1, bare.size() - 1);
    }
    return bare;
  }

  /** Splits at a separator that is not within parentheses, brackets, a case or a between. */
  public static List<Tokens> split(Tokens tokens, String separator) {
    List<Tokens> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    boolean between = false;
    for (int i = 0; i < tokens.size(); i = tokens.skip(i)) {
      Token token = tokens.at(i);
      if (token.is("case") || token.is("[")) {
        depth++;
      } else if (depth > 0) {
        depth -= token.is("end") || token.is("]") ? 1 : 0;
      } else if (token.is("between") || (between && token.is("and"))) {
        between = !between;
      } else if (token.is(separator)) {
        parts.add(tokens.slice(start, i));
        start = i + 1;
      }
    }
    parts.add(tokens.slice(start, tokens.size()));
    return parts;
  }
}
