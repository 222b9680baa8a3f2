package io.github.zenqueries.junit.internal.expectation;

import io.github.zenqueries.junit.QueryMismatch.Difference;
import io.github.zenqueries.junit.internal.shape.Shape;
import io.github.zenqueries.junit.internal.shape.ShapeAttribute;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.math.BigDecimal;
import java.sql.Date;
import java.sql.Time;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link ExpectedQuery} states about a shape.
 *
 * @param values those of the where clause; empty if they are not stated
 */
public record Expectation(
    Map<ShapeAttribute, List<String>> attributes,
    List<@Nullable Object> values,
    List<Expectation> subqueries,
    boolean lenient,
    int times,
    @Nullable String note) {

  /** Leaves everything but the kind open. */
  public static Expectation any(List<String> kind) {
    return new Expectation(Map.of(ShapeAttribute.KIND, kind), List.of(), List.of(), true, 1, null);
  }

  public List<String> get(ShapeAttribute attribute) {
    return attributes.getOrDefault(attribute, List.of());
  }

  public Expectation with(ShapeAttribute attribute, List<String> value) {
    Map<ShapeAttribute, List<String>> changed = new EnumMap<>(attributes);
    changed.put(attribute, attribute.normalize(value));
    return new Expectation(changed, values, subqueries, lenient, times, note);
  }

  public Expectation withValues(List<@Nullable Object> values) {
    return new Expectation(attributes, values, subqueries, lenient, times, note);
  }

  public Expectation withSubquery(Expectation subquery) {
    return new Expectation(
        attributes,
        values,
        Stream.concat(subqueries.stream(), Stream.of(subquery)).toList(),
        lenient,
        times,
        note);
  }

  public Expectation withLenient(boolean lenient) {
    return new Expectation(attributes, values, subqueries, lenient, times, note);
  }

  public Expectation withTimes(int times) {
    return new Expectation(attributes, values, subqueries, lenient, times, note);
  }

  public Expectation withNote(String note) {
    return new Expectation(attributes, values, subqueries, lenient, times, note);
  }

  @Override
  public String toString() {
    return ExpectationSource.of(this);
  }

  /** Whether it can be compared with a statement that could not be parsed. */
  public boolean statesOnlyKind() {
    return lenient && attributes.size() == 1 && subqueries.isEmpty();
  }

  /** Whether this is about that statement, even if their details differ. */
  public boolean isAbout(Shape shape) {
    return agrees(ShapeAttribute.KIND, shape)
        && (shape.problem() != null || agrees(ShapeAttribute.TABLE, shape));
  }

  public boolean matches(Shape shape) {
    return isAbout(shape) && differences(shape).isEmpty();
  }

  public List<Difference> differences(Shape shape) {
    if (shape.problem() != null && !statesOnlyKind() && agrees(ShapeAttribute.KIND, shape)) {
      return List.of(
          new Difference("shape", "SQL that can be parsed", "could not parse: " + shape.problem()));
    }
    List<Difference> differences = new ArrayList<>();
    for (ShapeAttribute attribute : ShapeAttribute.values()) {
      boolean known = shape.problem() == null || attribute == ShapeAttribute.KIND;
      if (known && !agrees(attribute, shape)) {
        differences.add(
            new Difference(attribute.label(), show(get(attribute)), show(shape.get(attribute))));
      }
    }
    if (!values.isEmpty() && !sameValues(shape.values())) {
      differences.add(
          new Difference("values", ReportText.values(values), ReportText.values(shape.values())));
    }
    if (!lenient || !subqueries.isEmpty()) {
      compareSubqueries(shape.subqueries(), differences);
    }
    return differences;
  }

  private boolean agrees(ShapeAttribute attribute, Shape shape) {
    boolean strict =
        !lenient
            && (!attribute.isSelectList()
                || attributes.keySet().stream().anyMatch(ShapeAttribute::isSelectList));
    return !(strict || attributes.containsKey(attribute))
        || get(attribute).equals(shape.get(attribute));
  }

  private void compareSubqueries(List<Shape> actual, List<Difference> differences) {
    if (subqueries.size() != actual.size()) {
      differences.add(
          new Difference(
              "subqueries",
              show(subqueries),
              show(actual.stream().map(SuggestedExpectations::matching).toList())));
      return;
    }
    for (int i = 0; i < actual.size(); i++) {
      for (Difference nested : subqueries.get(i).differences(actual.get(i))) {
        differences.add(
            new Difference(
                "subquery " + (i + 1) + " " + nested.attribute(),
                nested.expected(),
                nested.actual()));
      }
    }
  }

  private boolean sameValues(List<@Nullable Object> actual) {
    return values.size() == actual.size()
        && IntStream.range(0, values.size()).allMatch(i -> same(values.get(i), actual.get(i)));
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

  private static String show(List<?> value) {
    return value.isEmpty()
        ? "none"
        : value.stream().map(Object::toString).collect(Collectors.joining(", "));
  }
}
