package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.internal.sql.Lexer;
import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.internal.shape.OtherClause.Weight;
import io.github.zenqueries.junit.internal.sql.TopLevel;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the clauses that selects and writes have in common. */
final class ClauseReader {
  private static final Set<String> ROWS = Set.of("row", "rows");
  private static final Set<String> DIRECTIONS = Set.of("asc", "desc");

  private final ShapeBuilder shape;

  /** The select list, by the positions and aliases that other clauses may call its items. */
  private final Map<String, Tokens> selected = new HashMap<>();

  ClauseReader(ShapeBuilder shape) {
    this.shape = shape;
  }

  void nameSelectItem(String name, Tokens expression) {
    selected.put(name, expression);
  }

  /**
   * Adds the clauses to the shape, except HEAD, FROM, USING and SET, which {@code SelectReader} and
   * {@code WriteReader} read themselves.
   */
  void read(List<Clause> clauses) throws UnparsableSqlException {
    boolean having = clauses.stream().anyMatch(clause -> clause.type() == Clause.Type.HAVING);
    boolean locks =
        clauses.stream()
            .map(Clause::type)
            .anyMatch(type -> type == Clause.Type.UPDATE_LOCK || type == Clause.Type.SHARE_LOCK);
    List<Clause.Type> seen = new ArrayList<>();
    for (Clause clause : clauses) {
      if (seen.contains(clause.type()) && clause.type().compareTo(Clause.Type.FETCH) <= 0) {
        throw new UnparsableSqlException(
            "it has a second " + ReportText.value(clause.tokens().at(0).text()) + " clause");
      }
      seen.add(clause.type());
      Tokens body = clause.body();
      switch (clause.type()) {
        case HEAD, FROM, USING, SET -> {}
        case WHERE -> shape.add(ShapeAttribute.WHERE, body);
        case GROUP_BY -> readGrouping(body);
        case HAVING -> shape.add(ShapeAttribute.HAVING, body);
        case QUALIFY -> {
          if (having) {
            shape.other(clause.tokens(), Weight.REQUIRED);
          } else {
            shape.add(ShapeAttribute.HAVING, body);
          }
        }
        case ORDER_BY -> readOrder(body);
        case LIMIT -> readLimit(body);
        case OFFSET -> readRows(ShapeAttribute.OFFSET, body);
        case FETCH -> readRows(ShapeAttribute.LIMIT, body);
        case UPDATE_LOCK -> readLock(ShapeAttribute.FOR_UPDATE, body);
        case SHARE_LOCK -> readLock(ShapeAttribute.FOR_SHARE, body);
        case WAITING -> {
          shape.other(clause.tokens().has(0, "skip") ? "skip locked" : "nowait", Weight.ADVISED);
          shape.other(body, Weight.REQUIRED);
        }
        // DB2 spells a lock "for read only with rs use and keep update locks".
        case ISOLATION -> shape.other(clause.tokens(), locks ? Weight.OPTIONAL : Weight.ADVISED);
        case HINT -> shape.other(clause.tokens(), Weight.ADVISED);
        case RETURNING -> shape.other(clause.tokens(), Weight.OPTIONAL);
        case OTHER -> shape.other(clause.tokens(), Weight.REQUIRED);
      }
    }
  }

  /** Reads SQL Server's "top (5) percent with ties", if it is there. Returns the index after it. */
  int readTop(Tokens tokens, int index) throws UnparsableSqlException {
    int end = tokens.skip(index + 1);
    if (!tokens.has(index, "top")
        || !(tokens.at(index + 1).isValue() || tokens.has(index + 1, "("))
        || tokens.has(end, ",")
        || tokens.has(end, "as")) {
      return index;
    }
    shape.addNumber(ShapeAttribute.LIMIT, tokens.slice(index + 1, end));
    return readLimitOptions(tokens, end);
  }

  private int readLimitOptions(Tokens tokens, int index) {
    int i = index;
    if (tokens.has(i, "percent")) {
      shape.other(tokens.slice(i, ++i), Weight.ADVISED);
    }
    i += index > 0 && tokens.at(i).isAny(ROWS) ? 1 : 0;
    if (tokens.has(i, "with", "ties")) {
      shape.other(tokens.slice(i, i + 2), Weight.ADVISED);
      i += 2;
    }
    return i;
  }

  private void readGrouping(Tokens body) throws UnparsableSqlException {
    int with =
        TopLevel.find(body, 0, i -> body.has(i, "with", "rollup") || body.has(i, "with", "cube"));
    boolean bracketed =
        with > 2 && body.has(0, "(") && body.skip(0) == with && !Subqueries.opensAt(body, 0);
    List<Tokens> keys =
        ConditionGrouping.split(bracketed ? body.slice(1, with - 1) : body.slice(0, with), ",")
            .stream()
            .map(this::dereference)
            .toList();
    if (with == body.size()) {
      for (Tokens key : keys) {
        shape.add(ShapeAttribute.GROUP_BY, key);
      }
      return;
    }
    // "a, b with rollup" is the standard's "rollup(a, b)".
    List<Token> call = new ArrayList<>(List.of(body.at(with + 1)));
    for (Tokens key : keys) {
      call.add(Token.symbol(call.size() == 1 ? "(" : ","));
      call.addAll(key.list());
    }
    call.add(Token.symbol(")"));
    shape.add(ShapeAttribute.GROUP_BY, new Tokens(call));
    shape.other(TopLevel.rest(body, with + 2), Weight.REQUIRED);
  }

  private void readOrder(Tokens body) throws UnparsableSqlException {
    if (ordersByNothing(body)) {
      shape.setAside(body);
      return;
    }
    for (Tokens key : ConditionGrouping.split(body, ",")) {
      int end = key.size() - (key.has(key.size() - 2, "nulls") ? 2 : 0);
      end -= key.at(end - 1).isAny(DIRECTIONS) ? 1 : 0;
      List<Token> spelled = new ArrayList<>(dereference(key.slice(0, end)).list());
      if (spelled.isEmpty()) {
        throw new UnparsableSqlException("its order by clause is malformed");
      }
      spelled.addAll(TopLevel.rest(key, end).list());
      shape.add(ShapeAttribute.ORDER_BY, new Tokens(spelled));
    }
  }

  /** SQL Server allows no offset without an order, so frameworks order by a constant. */
  private static boolean ordersByNothing(Tokens order) {
    return (order.size() == 3 && order.has(0, "@", "@", "version"))
        || (order.size() == 4
            && order.has(0, "(", "select")
            && (order.at(2).type() == Token.Type.NUMBER || order.has(2, "null")));
  }

  private void readLimit(Tokens body) throws UnparsableSqlException {
    List<Tokens> numbers = ConditionGrouping.split(body, ",");
    if (numbers.size() == 2) {
      shape.addNumber(ShapeAttribute.OFFSET, numbers.get(0));
    }
    shape.addNumber(ShapeAttribute.LIMIT, numbers.size() == 2 ? numbers.get(1) : body);
  }

  /** Reads "5 rows", "row only" or "5 percent rows with ties". */
  private void readRows(ShapeAttribute attribute, Tokens body) throws UnparsableSqlException {
    int end = TopLevel.find(body, 0, i -> body.at(i).isAny(ROWS) || body.has(i, "percent"));
    shape.addNumber(attribute, end == 0 && body.size() > 0 ? Lexer.lex("1") : body.slice(0, end));
    int rest = readLimitOptions(body, Math.max(end, 1));
    shape.other(TopLevel.rest(body, body.has(rest, "only") ? rest + 1 : rest), Weight.REQUIRED);
  }

  private void readLock(String lock, Tokens body) {
    shape.lock(lock);
    int wait = TopLevel.find(body, "wait");
    shape.other(body.slice(0, wait), body.has(0, "of") ? Weight.OPTIONAL : Weight.REQUIRED);
    shape.other(TopLevel.rest(body, wait), Weight.ADVISED);
  }

  /** The select item that a position or an alias stands for, or else the expression itself. */
  private Tokens dereference(Tokens expression) {
    return expression.size() == 1
        ? selected.getOrDefault(expression.at(0).text(), expression)
        : expression;
  }
}
