package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.internal.sql.Lexer;
import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.QueryKind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.Statement;
import net.sf.jsqlparser.statement.delete.Delete;
import net.sf.jsqlparser.statement.insert.Insert;
import net.sf.jsqlparser.statement.merge.Merge;
import net.sf.jsqlparser.statement.select.AllColumns;
import net.sf.jsqlparser.statement.select.GroupByElement;
import net.sf.jsqlparser.statement.select.Limit;
import net.sf.jsqlparser.statement.select.OrderByElement;
import net.sf.jsqlparser.statement.select.ParenthesedSelect;
import net.sf.jsqlparser.statement.select.PlainSelect;
import net.sf.jsqlparser.statement.select.Select;
import net.sf.jsqlparser.statement.select.SelectItem;
import net.sf.jsqlparser.statement.select.SetOperationList;
import net.sf.jsqlparser.statement.select.TableStatement;
import net.sf.jsqlparser.statement.select.Values;
import net.sf.jsqlparser.statement.update.Update;
import net.sf.jsqlparser.statement.update.UpdateSet;
import org.jspecify.annotations.Nullable;

/** Reads the shape of one statement off JSqlParser's syntax tree. Each reader is used once. */
final class ShapeReader {
  private final ShapeParser shapes;
  private final ParserInput input;
  private final List<@Nullable Object> parameters;
  private final TableAliases aliases;
  private final FromClause sources;

  private final Map<ShapeAttribute, List<String>> attributes = new EnumMap<>(ShapeAttribute.class);
  private final List<@Nullable Object> values = new ArrayList<>();

  /** The select list, by the positions and aliases that other clauses may call its items. */
  private final Map<String, Object> selected = new HashMap<>();

  /** The selects that are part of the statement without parentheses: in a union or an insert. */
  private final List<Select> branches = new ArrayList<>();

  ShapeReader(
      ShapeParser shapes,
      ParserInput input,
      List<@Nullable Object> parameters,
      @Nullable TableAliases outer) {
    this.shapes = shapes;
    this.input = input;
    this.parameters = parameters;
    this.aliases = new TableAliases(outer);
    this.sources = new FromClause(aliases);
  }

  Shape read(Statement statement, List<String> lock) throws UnparsableSqlException {
    List<Integer> nested = new ArrayList<>(input.nestedIn(statement));
    if (statement instanceof ParenthesedSelect && input.restore(statement).size() == 3) {
      return shapes.of(input.nested(nested.get(0)), parameters, aliases);
    }
    add(ShapeAttribute.KIND, readClauses(statement).name());
    attributes.put(ShapeAttribute.TABLE, sources.main());
    attributes.put(ShapeAttribute.JOINS, sources.joins());
    attributes.put(ShapeAttribute.LOCK, lock);
    attributes.replaceAll(ShapeAttribute::normalize);

    branches.forEach(branch -> nested.removeAll(input.nestedIn(branch)));
    List<Shape> subqueries = new ArrayList<>();
    for (int number : nested) {
      subqueries.add(shapes.of(input.nested(number), parameters, aliases));
    }
    for (Select branch : branches) {
      subqueries.add(new ShapeReader(shapes, input, parameters, aliases).read(branch, List.of()));
    }
    return new Shape(attributes, values, subqueries, null);
  }

  private QueryKind readClauses(Statement statement) throws UnparsableSqlException {
    if (statement instanceof Select select) {
      readSelect(select);
      return QueryKind.SELECT;
    }
    if (statement instanceof Insert insert) {
      readInsert(insert);
      return QueryKind.INSERT;
    }
    if (statement instanceof Update update) {
      readUpdate(update);
      return QueryKind.UPDATE;
    }
    if (statement instanceof Delete delete) {
      readDelete(delete);
      return QueryKind.DELETE;
    }
    if (statement instanceof Merge merge) {
      sources.add(merge.getTable(), FromClause.INNER);
      sources.add(merge.getFromItem(), FromClause.INNER);
      return QueryKind.MERGE;
    }
    throw new UnparsableSqlException("it is no select, insert, update, delete or merge");
  }

  private void readSelect(Select select) {
    if (select instanceof PlainSelect plain) {
      readPlainSelect(plain);
    } else if (select instanceof TableStatement table) {
      sources.add(table.getTable(), FromClause.INNER);
    } else if (select instanceof SetOperationList union) {
      branches.addAll(union.getSelects());
      union.getOperations().forEach(operation -> addText(ShapeAttribute.SET_OPERATION, operation));
    }
    readOrderAndLimit(select.getOrderByElements(), select.getLimit());
    if (select.getOffset() != null) {
      addNumber(ShapeAttribute.OFFSET, select.getOffset().getOffset());
    }
    if (select.getFetch() != null) {
      addNumber(
          ShapeAttribute.LIMIT, Objects.requireNonNullElse(select.getFetch().getExpression(), 1));
    }
  }

  private void readPlainSelect(PlainSelect select) {
    sources.add(select.getFromItem(), FromClause.INNER);
    sources.addJoins(select.getJoins());
    int position = 0;
    for (SelectItem<?> item : select.getSelectItems()) {
      Object expression = item.getExpression();
      boolean column = expression instanceof Column || expression instanceof AllColumns;
      addText(column ? ShapeAttribute.COLUMNS : ShapeAttribute.COMPUTED, expression);
      selected.put(String.valueOf(++position), expression);
      if (item.getAlias() != null) {
        selected.put(Lexer.lex(item.getAlias().getName()).at(0).text(), expression);
      }
    }
    if (select.getDistinct() != null) {
      add(ShapeAttribute.DISTINCT, ShapeAttribute.DISTINCT.label());
    }
    readWhere(select.getWhere());
    GroupByElement groupBy = select.getGroupBy();
    if (groupBy != null) {
      for (Object key : orEmpty((List<?>) groupBy.getGroupByExpressionList())) {
        addText(ShapeAttribute.GROUP_BY, dereference(key));
      }
      orEmpty(groupBy.getGroupingSets()).forEach(set -> addText(ShapeAttribute.GROUP_BY, set));
    }
    addText(
        ShapeAttribute.HAVING,
        select.getHaving() != null ? select.getHaving() : select.getQualify());
    if (select.getTop() != null) {
      addNumber(ShapeAttribute.LIMIT, select.getTop().getExpression());
    }
  }

  private void readInsert(Insert insert) {
    sources.add(insert.getTable(), FromClause.INNER);
    orEmpty(insert.getColumns()).forEach(column -> addText(ShapeAttribute.COLUMNS, column));
    readAssignments(insert.getSetUpdateSets());
    if (insert.getSelect() != null && !(insert.getSelect() instanceof Values)) {
      branches.add(insert.getSelect());
    }
  }

  private void readUpdate(Update update) {
    sources.add(update.getTable(), FromClause.INNER);
    sources.addJoins(update.getStartJoins());
    sources.add(update.getFromItem(), FromClause.CROSS);
    sources.addJoins(update.getJoins());
    readAssignments(update.getUpdateSets());
    readWhere(update.getWhere());
    readOrderAndLimit(update.getOrderByElements(), update.getLimit());
  }

  private void readDelete(Delete delete) {
    sources.add(delete.getTable(), FromClause.INNER);
    orEmpty(delete.getUsingList()).forEach(table -> sources.add(table, FromClause.CROSS));
    sources.addJoins(delete.getJoins());
    readWhere(delete.getWhere());
    readOrderAndLimit(delete.getOrderByElements(), delete.getLimit());
  }

  private void readAssignments(@Nullable List<UpdateSet> assignments) {
    for (UpdateSet assignment : orEmpty(assignments)) {
      assignment.getColumns().forEach(column -> addText(ShapeAttribute.COLUMNS, column));
    }
  }

  private void readWhere(@Nullable Object where) {
    if (where != null) {
      addText(ShapeAttribute.WHERE, where);
      for (Token token : input.restore(where).list()) {
        if (token.type() == Token.Type.PARAMETER) {
          values.add(valueOf(token));
        }
      }
    }
  }

  private void readOrderAndLimit(@Nullable List<OrderByElement> order, @Nullable Limit limit) {
    for (OrderByElement element : orEmpty(order)) {
      String nulls = element.getNullOrdering() == null ? "" : " " + element.getNullOrdering();
      addText(
          ShapeAttribute.ORDER_BY,
          dereference(element.getExpression())
              + (element.isAsc() ? "" : " desc")
              + nulls.replace('_', ' '));
    }
    if (limit != null) {
      addNumber(ShapeAttribute.LIMIT, limit.getRowCount());
      addNumber(ShapeAttribute.OFFSET, limit.getOffset());
    }
  }

  /** The select item that a position or an alias stands for, or else the expression itself. */
  private Object dereference(Object expression) {
    Tokens tokens = input.restore(expression);
    return tokens.size() == 1 ? selected.getOrDefault(tokens.at(0).text(), expression) : expression;
  }

  /** Adds a limit or an offset, whether it is written out or bound. */
  private void addNumber(ShapeAttribute attribute, @Nullable Object node) {
    if (node == null) {
      return;
    }
    Tokens tokens = ConditionGrouping.withoutNeedlessParentheses(input.restore(node));
    if (tokens.size() == 1
        && tokens.at(0).type() == Token.Type.PARAMETER
        && valueOf(tokens.at(0)) instanceof Number number) {
      add(attribute, String.valueOf(number.longValue()));
    } else {
      addText(attribute, node);
    }
  }

  private @Nullable Object valueOf(Token parameter) {
    int index = Integer.parseInt(parameter.text().substring(1)) - 1;
    return index < parameters.size() ? parameters.get(index) : null;
  }

  private void addText(ShapeAttribute attribute, @Nullable Object node) {
    if (node != null) {
      add(attribute, ExpressionSpelling.of(input.restore(node), aliases));
    }
  }

  private void add(ShapeAttribute attribute, String value) {
    attributes.computeIfAbsent(attribute, absent -> new ArrayList<>()).add(value);
  }

  private static <T> List<T> orEmpty(@Nullable List<T> list) {
    return list == null ? List.of() : list;
  }
}
