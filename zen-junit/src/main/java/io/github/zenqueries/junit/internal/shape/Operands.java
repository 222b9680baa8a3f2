package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.internal.sql.TopLevel;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells where an expression is complete, and so where an alias or the next clause can stand. */
final class Operands {
  /** Words that something must follow. */
  private static final Set<String> OPERATORS =
      Set.of(
          ("select distinct from join on where by having set as and or not xor is in like ilike rlike"
                  + " regexp between escape case when then else collate over for interval binary div"
                  + " mod prior to current of")
              .split(" "));

  /** Words that end an expression, and so are no alias. */
  private static final Set<String> ENDINGS =
      Set.of("end", "null", "true", "false", "isnull", "notnull", "nulls", "ordinality");

  private static final Set<String> CLOSERS = Set.of(")", "]", "}");
  private static final Pattern UNIT =
      Pattern.compile("(year|quarter|month|week|day|hour|minute|(micro)?second)(s|_\\w+)?");

  private Operands() {}

  /** Whether an expression or a table can end with the token at {@code index}. */
  static boolean endAt(Tokens tokens, int index) {
    Token token = tokens.at(index);
    if (token.isName()) {
      return tokens.has(index - 1, ".")
          || !(token.isAny(OPERATORS) || tokens.has(index - 2, "at", "time", "zone"));
    }
    return token.isValue() || token.isAny(CLOSERS);
  }

  /** The number of tokens before the alias that ends a select item or a table, if it has one. */
  static int lengthWithoutAlias(Tokens item) {
    int last = item.size() - 1;
    Token alias = item.at(last);
    if (last > 1 && item.has(last - 1, "as") && (alias.isName() || alias.isValue())) {
      return last - 1;
    }
    boolean implicit =
        alias.isName()
            && endAt(item, last - 1)
            && !alias.isAny(ENDINGS)
            && !isUnit(item, last)
            && !item.has(last - 1, "double", "precision")
            && !item.has(last - 1, "character", "varying")
            && !item.has(last - 1, "time", "zone");
    return implicit ? last : item.size();
  }

  /** As in "interval '3' day", or DB2's "made - 3 days". */
  private static boolean isUnit(Tokens item, int index) {
    Token amount = item.at(index - 1);
    if (!UNIT.matcher(item.at(index).text()).matches() || UNIT.matcher(amount.text()).matches()) {
      return false;
    }
    int start = TopLevel.find(item, 0, i -> item.skip(i) == index);
    return TopLevel.contains(item, "interval")
        || (!amount.isName() && (item.has(start - 1, "+") || item.has(start - 1, "-")));
  }
}
