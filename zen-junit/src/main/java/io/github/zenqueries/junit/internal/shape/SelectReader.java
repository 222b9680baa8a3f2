package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.internal.shape.OtherClause.Weight;
import io.github.zenqueries.junit.internal.sql.TopLevel;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a select, or a union of selects. */
final class SelectReader {
  private static final Set<Clause.Type> CLAUSES =
      EnumSet.complementOf(EnumSet.of(Clause.Type.SET, Clause.Type.USING, Clause.Type.RETURNING));

  private static final Set<String> DISTINCT = Set.of("distinct", "distinctrow", "unique");
  private static final Pattern MYSQL_HINT =
      Pattern.compile(
          "straight_join|high_priority|sql_(no_cache|cache|calc_found_rows|\\w+_result)");
  private static final Set<String> CONSTANTS =
      Set.of("null", "true", "false", "current_date", "current_time", "current_timestamp");

  private final ShapeBuilder shape;
  private final FromClause from;
  private final ClauseReader clauses;

  SelectReader(ShapeBuilder shape, FromClause from) {
    this.shape = shape;
    this.from = from;
    this.clauses = new ClauseReader(shape);
  }

  void read(Tokens select) throws UnparsableSqlException {
    if (select.has(0, "(") || SetOperations.nextOperator(select, 0) < select.size()) {
      readBranches(select);
      return;
    }
    List<Clause> parts = Clause.split(TopLevel.rest(select, 1), CLAUSES);
    if (select.has(0, "table")) {
      from.read(parts.get(0).body(), Join.INNER);
    } else if (select.has(0, "select")) {
      readSelectList(parts.get(0).body());
    }
    for (Clause part : parts) {
      if (part.type() == Clause.Type.FROM) {
        from.read(part.body(), Join.INNER);
      }
    }
    clauses.read(parts);
  }

  private void readBranches(Tokens select) throws UnparsableSqlException {
    int start = 0;
    for (int i = SetOperations.nextOperator(select, 0);
        i < select.size();
        i = SetOperations.nextOperator(select, start)) {
      shape.branch(select.slice(start, i));
      start = SetOperations.endOfOperator(select, i);
      shape.add(ShapeAttribute.SET_OPERATION, select.slice(i, start));
    }
    List<Clause> last = Clause.split(TopLevel.rest(select, start), SetOperations.TRAILING);
    if (last.get(0).tokens().size() == select.size()) {
      throw new UnparsableSqlException("something unknown follows its parentheses");
    }
    shape.branch(last.get(0).tokens());
    clauses.read(last);
  }

  private void readSelectList(Tokens list) throws UnparsableSqlException {
    int start = 0;
    for (int next = readModifier(list, 0); next > start; next = readModifier(list, start)) {
      start = next;
    }
    if (start >= list.size()) {
      throw new UnparsableSqlException("it selects nothing");
    }
    int position = 0;
    for (Tokens item : ConditionGrouping.split(TopLevel.rest(list, start), ",")) {
      Tokens expression = item.slice(0, Operands.lengthWithoutAlias(item));
      shape.add(
          isColumn(expression) ? ShapeAttribute.COLUMNS : ShapeAttribute.COMPUTED, expression);
      shape.selectItem(
          expression, expression.size() < item.size() ? item.at(item.size() - 1) : null);
      clauses.nameSelectItem(String.valueOf(++position), expression);
      if (expression.size() < item.size()) {
        clauses.nameSelectItem(item.at(item.size() - 1).text(), expression);
      }
    }
  }

  /** Reads what can stand between "select" and its first item. Returns the index after it. */
  private int readModifier(Tokens list, int index) throws UnparsableSqlException {
    Token token = list.at(index);
    if (token.isAny(DISTINCT)) {
      shape.add(ShapeAttribute.DISTINCT, ShapeAttribute.DISTINCT.label());
      if (!list.has(index + 1, "on", "(")) {
        return index + 1;
      }
      shape.other(list.slice(index, list.skip(index + 2)), Weight.ADVISED);
      return list.skip(index + 2);
    }
    if (token.type() == Token.Type.WORD && MYSQL_HINT.matcher(token.text()).matches()) {
      shape.other(token.text(), Weight.ADVISED);
      return index + 1;
    }
    // Firebird and Informix page with "first 10 skip 20".
    int end = list.skip(index + 1);
    boolean number =
        list.at(index + 1).isValue()
            || (list.has(index + 1, "(") && list.at(index + 2).isValue() && end < list.size());
    if (number && (token.is("first") || token.is("skip"))) {
      shape.addNumber(
          token.is("first") ? ShapeAttribute.LIMIT : ShapeAttribute.OFFSET,
          list.slice(index + 1, end));
      return end;
    }
    return token.is("all") ? index + 1 : clauses.readTop(list, index);
  }

  private static boolean isColumn(Tokens expression) {
    Token first = expression.at(0);
    int end = expression.endOfName(0) + 1;
    return (first.is("*") || (first.isName() && !first.isAny(CONSTANTS)))
        && (end == expression.size()
            || (expression.has(end, "[") && expression.size() == end + 3 && !first.is("array")));
  }
}
