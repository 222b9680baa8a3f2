package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import java.util.ArrayList;
import java.util.List;

/** Regroups the operands of "and" and "or", which generators put in parentheses as they please. */
public final class ConditionGrouping {
  private ConditionGrouping() {}

  public static Tokens withoutNeedlessParentheses(Tokens condition) {
    List<Token> regrouped = new ArrayList<>();
    append(condition, false, regrouped);
    return new Tokens(regrouped);
  }

  private static void append(Tokens condition, boolean insideAnd, List<Token> to) {
    Tokens bare = unwrap(condition);
    List<Tokens> alternatives = split(bare, "or");
    boolean isOr = alternatives.size() > 1;
    List<Tokens> operands = isOr ? alternatives : split(bare, "and");
    if (operands.size() == 1
        && bare.has(0, "not", "(")
        && unwrap(bare.slice(1, bare.size())).size() < bare.size() - 1) {
      to.addAll(List.of(bare.at(0), Token.symbol("(")));
      append(bare.slice(1, bare.size()), false, to);
      to.add(Token.symbol(")"));
      return;
    }
    if (operands.size() == 1) {
      to.addAll(bare.list());
      return;
    }
    if (isOr && insideAnd) {
      to.add(Token.symbol("("));
    }
    for (int i = 0; i < operands.size(); i++) {
      if (i > 0) {
        to.add(Token.word(isOr ? "or" : "and"));
      }
      append(operands.get(i), !isOr, to);
    }
    if (isOr && insideAnd) {
      to.add(Token.symbol(")"));
    }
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
