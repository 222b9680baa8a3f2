package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.internal.sql.Lexer;
import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.internal.shape.OtherClause.Weight;
import io.github.zenqueries.junit.internal.sql.ClassifiedSql;
import io.github.zenqueries.junit.internal.sql.Script;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects the shape of one statement. Expressions are spelled at the end, since a select list
 * comes before the aliases that it uses.
 */
final class ShapeBuilder {
  private record Expression(ShapeAttribute attribute, Tokens tokens) {}

  private record Other(Tokens tokens, Weight weight) {}

  private record SelectItem(Tokens expression, @Nullable Token alias) {}

  private final Tokens whole;
  private final List<@Nullable Object> parameters;
  private final List<SelectItem> selectList = new ArrayList<>();
  private final Map<ShapeAttribute, List<String>> attributes = new EnumMap<>(ShapeAttribute.class);
  private final List<Expression> expressions = new ArrayList<>();
  private final List<Other> others = new ArrayList<>();
  private final List<@Nullable Object> values = new ArrayList<>();

  /** The selects that are part of the statement without parentheses: in a union or an insert. */
  private final List<Tokens> branches = new ArrayList<>();

  /** Parts that are not searched for subqueries, such as a union's branch, which has its own. */
  private final List<Tokens> setAside = new ArrayList<>();

  /** Takes the outermost statement, which may be this one, and the execution's bound values. */
  ShapeBuilder(Tokens whole, List<@Nullable Object> parameters) {
    this.whole = whole;
    this.parameters = parameters;
  }

  void add(ShapeAttribute attribute, String value) {
    attributes.computeIfAbsent(attribute, absent -> new ArrayList<>()).add(value);
  }

  void add(ShapeAttribute attribute, Tokens expression) throws UnparsableSqlException {
    if (expression.size() == 0 || ConditionGrouping.split(expression, ",").size() > 1) {
      throw new UnparsableSqlException("its " + attribute.label() + " clause is malformed");
    }
    expressions.add(new Expression(attribute, expression));
    if (attribute == ShapeAttribute.WHERE) {
      Subqueries.masked(expression).list().stream()
          .filter(token -> token.type() == Token.Type.PARAMETER)
          .forEach(parameter -> values.add(valueOf(parameter)));
    }
  }

  /** Adds a limit or an offset, whether it is written out or bound. */
  void addNumber(ShapeAttribute attribute, Tokens number) throws UnparsableSqlException {
    Tokens bare =
        ConditionGrouping.withoutNeedlessParentheses(
            ExpressionSpelling.withoutParameterCasts(number));
    if (bare.size() == 1
        && bare.at(0).type() == Token.Type.PARAMETER
        && valueOf(bare.at(0)) instanceof Number bound) {
      add(attribute, String.valueOf(bound.longValue()));
    } else {
      add(attribute, number);
    }
  }

  /** Of several locks, the exclusive one counts. */
  void lock(String lock) {
    if (lock.equals(ShapeAttribute.FOR_UPDATE) || !isLocked()) {
      attributes.put(ShapeAttribute.LOCK, List.of(lock));
    }
  }

  boolean isLocked() {
    return attributes.containsKey(ShapeAttribute.LOCK);
  }

  /** Adds an {@link OtherClause}. Does nothing if there are no tokens. */
  void other(Tokens clause, Weight weight) {
    if (clause.size() > 0) {
      others.add(new Other(clause, weight));
    }
  }

  void other(String clause, Weight weight) {
    other(Lexer.lex(clause), weight);
  }

  void selectItem(Tokens expression, @Nullable Token alias) {
    selectList.add(new SelectItem(expression, alias));
  }

  /** Keeps a list such as "(lo, hi)", which names a subquery's columns by their positions. */
  void columnNames(String owner, Tokens names) {
    List<Token> clause = new ArrayList<>(List.of(Token.word(owner)));
    clause.addAll(names.list());
    other(new Tokens(clause), Weight.SUGGESTED);
  }

  /** Keeps a subquery's select list if its order or one of its aliases can matter. */
  void keepSelectList(Tokens statement) {
    List<Token> clause = new ArrayList<>();
    boolean named = false;
    for (SelectItem item : selectList) {
      clause.add(clause.isEmpty() ? Token.word("select") : Token.symbol(","));
      clause.addAll(item.expression().list());
      Token alias = item.alias();
      if (alias != null && renames(alias, item.expression()) && isUsedOutside(statement, alias)) {
        clause.addAll(List.of(Token.word("as"), alias));
        named = true;
      }
    }
    if (named || selectList.size() > 1) {
      other(new Tokens(clause), Weight.SELECT_LIST);
    }
  }

  private static boolean renames(Token alias, Tokens expression) {
    int last = expression.size() - 1;
    return expression.endOfName(0) != last || !expression.at(last).text().equals(alias.text());
  }

  private boolean isUsedOutside(Tokens statement, Token alias) {
    return !alias.isName()
        || whole.list().stream()
            .anyMatch(token -> token.text().equals(alias.text()) && !encloses(statement, token));
  }

  void branch(Tokens select) {
    branches.add(select);
    setAside(select);
  }

  void setAside(Tokens part) {
    setAside.add(part);
  }

  /** The nested statements: first those in parentheses, then the branches of a union or insert. */
  List<Tokens> subqueriesOf(Tokens statement) {
    List<Tokens> nested = new ArrayList<>(Subqueries.in(statement));
    nested.removeIf(each -> setAside.stream().anyMatch(part -> encloses(part, each.at(0))));
    nested.addAll(branches);
    return nested;
  }

  Shape build(
      Tokens statement,
      List<String> mainTable,
      List<Join> joins,
      List<Shape> subqueries,
      TableAliases aliases) {
    attributes.put(ShapeAttribute.TABLE, mainTable);
    for (Expression expression : expressions) {
      add(expression.attribute(), spell(expression.tokens(), aliases));
    }
    attributes.replaceAll(ShapeAttribute::normalize);
    return new Shape(
        attributes,
        joins,
        others.stream()
            .map(other -> new OtherClause(spell(other.tokens(), aliases), other.weight()))
            .filter(clause -> !clause.text().isEmpty())
            .distinct()
            .toList(),
        values,
        subqueries,
        ClassifiedSql.of(new Script(List.of(statement))),
        null,
        null);
  }

  private static boolean encloses(Tokens part, Token token) {
    return part.at(0).start() <= token.start() && token.end() <= part.at(part.size() - 1).end();
  }

  private static String spell(Tokens tokens, TableAliases aliases) {
    return ExpressionSpelling.of(Subqueries.masked(tokens), aliases);
  }

  private @Nullable Object valueOf(Token parameter) {
    int index = Integer.parseInt(parameter.text().substring(1)) - 1;
    return index < parameters.size() ? parameters.get(index) : null;
  }
}
