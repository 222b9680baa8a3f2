package io.github.zenqueries.junit.internal.expectation;

import io.github.zenqueries.junit.internal.shape.ExpressionSpelling;
import io.github.zenqueries.junit.internal.shape.Join;
import io.github.zenqueries.junit.internal.shape.OtherClause;
import io.github.zenqueries.junit.internal.shape.Shape;
import io.github.zenqueries.junit.internal.shape.ShapeAttribute;
import io.github.zenqueries.junit.internal.sql.SqlKind;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The strictest expectation that matches a statement and can be written down.
 *
 * @param weaknesses why it matches more statements than a strict one would
 */
record Suggestion(Expectation expectation, Set<String> weaknesses) {
  /** A class file holds 65,535 bytes in a string, and a character takes up to three. */
  private static final int LONGEST_TEXT = 20_000;

  private static final Pattern INT = Pattern.compile("\\d{1,9}");

  static Suggestion of(Shape shape) {
    // A list of plain columns would make the test fail whenever an entity gains a field.
    return of(shape, !shape.get(ShapeAttribute.COMPUTED).isEmpty());
  }

  /**
   * Always states the columns, since they decide the outer rows: by the select-list clause if there
   * is one, and otherwise by {@code columns} and {@code computed}.
   */
  static Suggestion ofSubquery(Shape shape) {
    return of(
        shape,
        shape.clauses().stream()
            .noneMatch(clause -> clause.weight() == OtherClause.Weight.SELECT_LIST));
  }

  private static Suggestion of(Shape shape, boolean withColumns) {
    if (shape.problem() != null) {
      return unparsed(shape, shape.problem());
    }
    Set<String> own = new LinkedHashSet<>();
    Expectation expectation = Expectation.any(shape.get(ShapeAttribute.KIND).get(0));
    for (ShapeAttribute attribute : ShapeAttribute.values()) {
      List<String> value = shape.get(attribute);
      if (value.isEmpty() || (attribute.isSelectList() && !withColumns)) {
        continue;
      }
      boolean rows = attribute == ShapeAttribute.LIMIT || attribute == ShapeAttribute.OFFSET;
      if (rows && (value.size() > 1 || !INT.matcher(value.get(0)).matches())) {
        own.add("its " + attribute.label() + " is not a plain number");
      } else if (value.stream().allMatch(text -> fits(text, attribute.label(), own))) {
        expectation = expectation.with(attribute, value);
      }
    }
    for (Join join : shape.joins()) {
      boolean stated = fits(String.valueOf(join.condition()), "join", own);
      expectation = expectation.withJoin(stated ? join : join.on(null));
    }
    for (OtherClause clause : shape.clauses()) {
      if (clause.weight() != OtherClause.Weight.OPTIONAL && fits(clause.text(), "other", own)) {
        expectation = expectation.withClause(clause.text());
      }
    }
    expectation = expectation.withLenient(!own.isEmpty());
    for (Shape subquery : shape.subqueries()) {
      Suggestion nested = ofSubquery(subquery);
      expectation = expectation.withSubquery(nested.expectation);
      own.addAll(nested.weaknesses);
    }
    return new Suggestion(expectation, own);
  }

  /** A lenient expectation that states only the kind and the main table. */
  static Suggestion outline(Shape shape, String reason) {
    List<String> table = shape.get(ShapeAttribute.TABLE);
    Expectation any = Expectation.any(shape.get(ShapeAttribute.KIND).get(0));
    return new Suggestion(
        table.isEmpty() ? any : any.with(ShapeAttribute.TABLE, table), Set.of(reason));
  }

  private static Suggestion unparsed(Shape shape, String problem) {
    Expectation any = Expectation.any(shape.sql().kind().name());
    if (shape.sql().kind() == SqlKind.SEQUENCE) {
      return new Suggestion(any, Set.of());
    }
    return new Suggestion(
        shape.sql().tables().stream()
            .findFirst()
            .map(table -> any.withNamedTable(ExpressionSpelling.table(table)))
            .orElse(any),
        Set.of(problem));
  }

  private static boolean fits(String text, String clause, Set<String> weaknesses) {
    if (text.length() > LONGEST_TEXT) {
      weaknesses.add("its " + clause + " clause is too long for a Java string");
    }
    return text.length() <= LONGEST_TEXT;
  }

  Suggestion times(int times) {
    return new Suggestion(expectation.withTimes(times), weaknesses);
  }

  /** Java source. The reasons are the library's own words, so none can end the comment. */
  @Override
  public String toString() {
    return ExpectationSource.of(expectation)
        + (weaknesses.isEmpty()
            ? ""
            : " /* weaker, since " + String.join("; ", weaknesses) + " */");
  }
}
