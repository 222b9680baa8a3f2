package io.github.zenqueries.junit;

import io.github.zenqueries.internal.sql.Lexer;
import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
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
  private final Shapes shapes;
  private final Skeleton skeleton;
  private final List<@Nullable Object> parameters;
  private final Aliases aliases;
  private final Sources sources;

  private final Map<Attribute, List<String>> attributes = new EnumMap<>(Attribute.class);
  private final List<@Nullable Object> values = new ArrayList<>();

  /** The select list, by the positions and aliases that other clauses may call its items. */
  private final Map<String, Object> selected = new HashMap<>();

  /** The selects that are part of the statement without parentheses: in a union or an insert. */
  private final List<Select> branches = new ArrayList<>();

  ShapeReader(
      Shapes shapes,
      Skeleton skeleton,
      List<@Nullable Object> parameters,
      @Nullable Aliases outer) {
    this.shapes = shapes;
    this.skeleton = skeleton;
    this.parameters = parameters;
    this.aliases = new Aliases(outer);
    this.sources = new Sources(aliases);
  }

  Shape read(Statement statement, List<String> lock) throws UnparsableSqlException {
    List<Integer> nested = new ArrayList<>(skeleton.nestedIn(statement));
    if (statement instanceof ParenthesedSelect && skeleton.restore(statement).size() == 3) {
      return shapes.of(skeleton.nested(nested.get(0)), parameters, aliases);
    }
    add(Attribute.KIND, readClauses(statement).name());
    attributes.put(Attribute.TABLE, sources.main());
    attributes.put(Attribute.JOINS, sources.joins());
    attributes.put(Attribute.LOCK, lock);
    attributes.replaceAll(Attribute::normalize);

    branches.forEach(branch -> nested.removeAll(skeleton.nestedIn(branch)));
    List<Shape> subqueries = new ArrayList<>();
    for (int number : nested) {
      subqueries.add(shapes.of(skeleton.nested(number), parameters, aliases));
    }
    for (Select branch : branches) {
      subqueries.add(
          new ShapeReader(shapes, skeleton, parameters, aliases).read(branch, List.of()));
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
      sources.add(merge.getTable(), Sources.INNER);
      sources.add(merge.getFromItem(), Sources.INNER);
      return QueryKind.MERGE;
    }
    throw new UnparsableSqlException("it is no select, insert, update, delete or merge");
  }

  private void readSelect(Select select) {
    if (select instanceof PlainSelect plain) {
      readPlainSelect(plain);
    } else if (select instanceof TableStatement table) {
      sources.add(table.getTable(), Sources.INNER);
    } else if (select instanceof SetOperationList union) {
      branches.addAll(union.getSelects());
      union.getOperations().forEach(operation -> addText(Attribute.SET_OPERATION, operation));
    }
    readOrderAndLimit(select.getOrderByElements(), select.getLimit());
    if (select.getOffset() != null) {
      addNumber(Attribute.OFFSET, select.getOffset().getOffset());
    }
    if (select.getFetch() != null) {
      addNumber(Attribute.LIMIT, Objects.requireNonNullElse(select.getFetch().getExpression(), 1));
    }
  }

  private void readPlainSelect(PlainSelect select) {
    sources.add(select.getFromItem(), Sources.INNER);
    sources.addJoins(select.getJoins());
    int position = 0;
    for (SelectItem<?> item : select.getSelectItems()) {
      Object expression = item.getExpression();
      boolean column = expression instanceof Column || expression instanceof AllColumns;
      addText(column ? Attribute.COLUMNS : Attribute.COMPUTED, expression);
      selected.put(String.valueOf(++position), expression);
      if (item.getAlias() != null) {
        selected.put(Lexer.lex(item.getAlias().getName()).at(0).text(), expression);
      }
    }
    if (select.getDistinct() != null) {
      add(Attribute.DISTINCT, Attribute.DISTINCT.label());
    }
    readWhere(select.getWhere());
    GroupByElement groupBy = select.getGroupBy();
    if (groupBy != null) {
      for (Object key : orEmpty((List<?>) groupBy.getGroupByExpressionList())) {
        addText(Attribute.GROUP_BY, dereference(key));
      }
      orEmpty(groupBy.getGroupingSets()).forEach(set -> addText(Attribute.GROUP_BY, set));
    }
    addText(
        Attribute.HAVING, select.getHaving() != null ? select.getHaving() : select.getQualify());
    if (select.getTop() != null) {
      addNumber(Attribute.LIMIT, select.getTop().getExpression());
    }
  }

  private void readInsert(Insert insert) {
    sources.add(insert.getTable(), Sources.INNER);
    orEmpty(insert.getColumns()).forEach(column -> addText(Attribute.COLUMNS, column));
    readAssignments(insert.getSetUpdateSets());
    if (insert.getSelect() != null && !(insert.getSelect() instanceof Values)) {
      branches.add(insert.getSelect());
    }
  }

  private void readUpdate(Update update) {
    sources.add(update.getTable(), Sources.INNER);
    sources.addJoins(update.getStartJoins());
    sources.add(update.getFromItem(), Sources.CROSS);
    sources.addJoins(update.getJoins());
    readAssignments(update.getUpdateSets());
    readWhere(update.getWhere());
    readOrderAndLimit(update.getOrderByElements(), update.getLimit());
  }

  private void readDelete(Delete delete) {
    sources.add(delete.getTable(), Sources.INNER);
    orEmpty(delete.getUsingList()).forEach(table -> sources.add(table, Sources.CROSS));
    sources.addJoins(delete.getJoins());
    readWhere(delete.getWhere());
    readOrderAndLimit(delete.getOrderByElements(), delete.getLimit());
  }

  private void readAssignments(@Nullable List<UpdateSet> assignments) {
    for (UpdateSet assignment : orEmpty(assignments)) {
      assignment.getColumns().forEach(column -> addText(Attribute.COLUMNS, column));
    }
  }

  private void readWhere(@Nullable Object where) {
    if (where != null) {
      addText(Attribute.WHERE, where);
      for (Token token : skeleton.restore(where).list()) {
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
          Attribute.ORDER_BY,
          dereference(element.getExpression())
              + (element.isAsc() ? "" : " desc")
              + nulls.replace('_', ' '));
    }
    if (limit != null) {
      addNumber(Attribute.LIMIT, limit.getRowCount());
      addNumber(Attribute.OFFSET, limit.getOffset());
    }
  }

  /** The select item that a position or an alias stands for, or else the expression itself. */
  private Object dereference(Object expression) {
    Tokens tokens = skeleton.restore(expression);
    return tokens.size() == 1 ? selected.getOrDefault(tokens.at(0).text(), expression) : expression;
  }

  /** Adds a limit or an offset, whether it is written out or bound. */
  private void addNumber(Attribute attribute, @Nullable Object node) {
    if (node == null) {
      return;
    }
    Tokens tokens = Conditions.withoutNeedlessParentheses(skeleton.restore(node));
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

  private void addText(Attribute attribute, @Nullable Object node) {
    if (node != null) {
      add(attribute, Canonical.of(skeleton.restore(node), aliases));
    }
  }

  private void add(Attribute attribute, String value) {
    attributes.computeIfAbsent(attribute, absent -> new ArrayList<>()).add(value);
  }

  private static <T> List<T> orEmpty(@Nullable List<T> list) {
    return list == null ? List.of() : list;
  }
}
