package io.github.zenqueries.junit.internal.expectation;

import io.github.zenqueries.junit.QueryMismatch.Difference;
import io.github.zenqueries.junit.internal.shape.Join;
import io.github.zenqueries.junit.internal.shape.OtherClause;
import io.github.zenqueries.junit.internal.shape.Shape;
import io.github.zenqueries.junit.internal.shape.ShapeAttribute;
import io.github.zenqueries.junit.internal.sql.SqlKind;
import io.github.zenqueries.junit.internal.sql.TableName;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.math.BigDecimal;
import java.sql.Date;
import java.sql.Time;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares one expectation with one shape, and lists their differences for a failure message. */
public record ShapeMatch(Expectation expected, Shape shape) {
  /** Whether kind and main table agree, so that a failure says "differs" and not "is missing". */
  boolean isRelated() {
    return (agrees(ShapeAttribute.KIND)
            && (shape.problem() != null || agrees(ShapeAttribute.TABLE)))
        || matchesFormerShape();
  }

  boolean succeeds() {
    return isRelated() && differences().isEmpty();
  }

  private boolean matchesFormerShape() {
    Shape former = shape.former();
    return former != null && new ShapeMatch(expected, former).succeeds();
  }

  public List<Difference> differences() {
    if (matchesFormerShape()) {
      return List.of();
    }
    if (shape.problem() != null && !expected.needsNoShape() && agrees(ShapeAttribute.KIND)) {
      return List.of(
          new Difference("shape", "SQL that can be parsed", "could not parse: " + shape.problem()));
    }
    List<Difference> differences = new ArrayList<>();
    for (ShapeAttribute attribute : ShapeAttribute.values()) {
      boolean known = shape.problem() == null || attribute == ShapeAttribute.KIND;
      if (known && !agrees(attribute)) {
        differences.add(
            difference(attribute.label(), expected.get(attribute), shape.get(attribute)));
      }
      if (known && attribute == ShapeAttribute.TABLE) {
        compareJoins(differences);
      }
    }
    String named = expected.namedTable();
    if (named != null && !shape.sql().tables().contains(TableName.normalize(named))) {
      differences.add(difference("table", List.of(named), shape.sql().tables()));
    }
    if (shape.problem() == null) {
      compareClauses(differences);
      compareValues(differences);
      compareSubqueries(differences);
    }
    return differences;
  }

  /** The clauses that a strict expectation which matches has left uncompared. */
  public List<String> uncompared() {
    Shape former = shape.former();
    if (former != null && matchesFormerShape()) {
      return new ShapeMatch(expected, former).uncompared();
    }
    List<String> clauses = new ArrayList<>(unstated(OtherClause.Weight.ADVISED));
    for (int i = 0; i < expected.subqueries().size(); i++) {
      clauses.addAll(nested(i).uncompared());
    }
    return clauses;
  }

  private List<String> unstated(OtherClause.Weight weight) {
    return shape.clauses().stream()
        .filter(clause -> clause.weight() == weight && !expected.lenient())
        .map(OtherClause::text)
        .filter(clause -> !expected.clauses().contains(clause))
        .toList();
  }

  private boolean agrees(ShapeAttribute attribute) {
    if (attribute == ShapeAttribute.KIND
        && expected.needsNoShape()
        && (expected.get(attribute).contains(shape.sql().kind().name()) || isMixedScript())) {
      return true;
    }
    boolean strict =
        !expected.lenient()
            && (!attribute.isSelectList()
                || expected.states(ShapeAttribute.COLUMNS)
                || expected.states(ShapeAttribute.COMPUTED));
    return !(strict || expected.states(attribute))
        || expected.get(attribute).equals(shape.get(attribute));
  }

  /**
   * Whether any(OTHER) meets a script such as "set ...; select ...", whose main kind is another.
   */
  private boolean isMixedScript() {
    return expected.get(ShapeAttribute.KIND).contains(SqlKind.OTHER.name())
        && shape.sql().kinds().contains(SqlKind.OTHER);
  }

  private void compareJoins(List<Difference> differences) {
    if (expected.lenient() && expected.joins().isEmpty()) {
      return;
    }
    if (!tables(expected.joins()).equals(tables(shape.joins()))) {
      differences.add(difference("joins", tables(expected.joins()), tables(shape.joins())));
      return;
    }
    List<Join> unclaimed = new ArrayList<>(shape.joins());
    List<Join> missing = new ArrayList<>();
    for (Join join : expected.joins()) {
      if (join.condition() != null && !unclaimed.remove(join)) {
        missing.add(join);
      }
    }
    for (Join join : missing) {
      List<Join> actual =
          unclaimed.stream().filter(other -> other.table().equals(join.table())).toList();
      differences.add(difference("join condition", List.of(join), actual));
    }
  }

  private static List<String> tables(List<Join> joins) {
    return joins.stream().map(join -> join.on(null).toString()).sorted().toList();
  }

  private void compareClauses(List<Difference> differences) {
    List<String> actual = shape.clauses().stream().map(OtherClause::text).toList();
    if (!actual.containsAll(expected.clauses())
        || !unstated(OtherClause.Weight.REQUIRED).isEmpty()) {
      differences.add(difference("clauses", expected.clauses(), actual));
    }
  }

  private void compareSubqueries(List<Difference> differences) {
    List<Shape> actual = shape.subqueries();
    if (expected.lenient() && expected.subqueries().isEmpty()) {
      return;
    }
    if (expected.subqueries().size() != actual.size()) {
      differences.add(
          difference(
              "subqueries",
              expected.subqueries().stream().map(ExpectationSource::of).toList(),
              actual.stream()
                  .map(nested -> Suggestion.ofSubquery(nested).expectation())
                  .map(ExpectationSource::of)
                  .toList()));
      return;
    }
    for (int i = 0; i < actual.size(); i++) {
      for (Difference nested : nested(i).differences()) {
        differences.add(
            new Difference(
                "subquery " + (i + 1) + " " + nested.attribute(),
                nested.expected(),
                nested.actual()));
      }
    }
  }

  private ShapeMatch nested(int index) {
    return new ShapeMatch(expected.subqueries().get(index), shape.subqueries().get(index));
  }

  private void compareValues(List<Difference> differences) {
    List<@Nullable Object> values = expected.values();
    List<@Nullable Object> actual = shape.values();
    boolean same =
        values.size() == actual.size()
            && IntStream.range(0, values.size()).allMatch(i -> same(values.get(i), actual.get(i)));
    if (!values.isEmpty() && !same) {
      differences.add(
          new Difference("values", ReportText.values(values), ReportText.values(actual)));
    }
  }

  /**
   * A test should not have to know whether a framework binds an Integer or a Long, a LocalDate or a
   * Date.
   */
  private static boolean same(@Nullable Object expected, @Nullable Object actual) {
    if (expected instanceof Number a
        && actual instanceof Number b
        && Double.isFinite(a.doubleValue())
        && Double.isFinite(b.doubleValue())) {
      return new BigDecimal(a.toString()).compareTo(new BigDecimal(b.toString())) == 0;
    }
    return Objects.deepEquals(plain(expected), plain(actual));
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Date date) {
      return date.toLocalDate();
    }
    if (value instanceof Time time) {
      return time.toLocalTime();
    }
    if (value instanceof Timestamp timestamp) {
      return timestamp.toLocalDateTime();
    }
    return value instanceof Enum<?> constant ? constant.name() : value;
  }

  private static Difference difference(
      String attribute, Collection<?> expected, Collection<?> actual) {
    return new Difference(attribute, show(expected), show(actual));
  }

  private static String show(Collection<?> value) {
    return value.isEmpty()
        ? "none"
        : value.stream().map(Object::toString).collect(Collectors.joining(", "));
  }
}
