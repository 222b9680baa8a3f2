package io.github.zenqueries.junit.internal.expectation;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.junit.internal.report.QueryReport;
import io.github.zenqueries.junit.internal.shape.Shape;
import io.github.zenqueries.junit.internal.shape.ShapeAttribute;
import io.github.zenqueries.junit.internal.sql.ClassifiedSql;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the expectations that match what ran, ready to paste. */
public final class SuggestedExpectations {
  private static final int LONGEST_EXPRESSION = 1_000;
  private static final Pattern INT = Pattern.compile("\\d{1,9}");

  private SuggestedExpectations() {}

  /** Gives up the order only if that is what keeps a long list from folding. */
  public static String of(List<ExecutedQuery> queries, List<Shape> shapes, boolean anyOrder) {
    List<Expectation> each = foldable(queries, shapes);
    List<Expectation> runs = foldRuns(each);
    List<Expectation> groups = foldAll(each);
    boolean unordered =
        anyOrder || (runs.size() > QueryReport.ENTRIES && groups.size() < runs.size() / 2);
    List<Expectation> folded = unordered ? groups : runs;
    return "\n\nThis matches what ran"
        + (unordered ? ", with inAnyOrder()" : "")
        + ":\n\n"
        + folded.stream()
            .map(query -> "\n    " + query)
            .collect(Collectors.joining(",", "List.of(", ")"));
  }

  /** The strict expectation, or a lenient one without the parts that cannot be written. */
  public static Expectation matching(Shape shape) {
    Expectation expectation = Expectation.any(shape.get(ShapeAttribute.KIND));
    boolean complete = shape.problem() == null;
    for (ShapeAttribute attribute : ShapeAttribute.values()) {
      List<String> value = shape.get(attribute);
      // A list of plain columns would make the test fail whenever an entity gains a field.
      if (value.isEmpty()
          || (attribute.isSelectList() && shape.get(ShapeAttribute.COMPUTED).isEmpty())) {
        continue;
      }
      if (value.stream().allMatch(text -> canBeWritten(attribute, text))) {
        expectation = expectation.with(attribute, value);
      } else {
        complete = false;
      }
    }
    for (Shape subquery : shape.subqueries()) {
      expectation = expectation.withSubquery(matching(subquery));
    }
    return expectation.withLenient(!complete);
  }

  /**
   * One for each execution; only an outline where a statement comes with ever different literals.
   */
  private static List<Expectation> foldable(List<ExecutedQuery> queries, List<Shape> shapes) {
    List<String> fingerprints =
        queries.stream().map(query -> ClassifiedSql.of(query.sql()).fingerprint()).toList();
    List<Expectation> each =
        new ArrayList<>(shapes.stream().map(SuggestedExpectations::matching).toList());
    Map<String, Set<String>> variants = new HashMap<>();
    for (int i = 0; i < each.size(); i++) {
      variants
          .computeIfAbsent(fingerprints.get(i), absent -> new HashSet<>())
          .add(each.get(i).toString());
    }
    for (int i = 0; i < each.size(); i++) {
      if (variants.getOrDefault(fingerprints.get(i), Set.of()).size() > QueryReport.ENTRIES) {
        each.set(i, outline(shapes.get(i)));
      }
    }
    return each;
  }

  private static boolean canBeWritten(ShapeAttribute attribute, String text) {
    return (attribute == ShapeAttribute.LIMIT || attribute == ShapeAttribute.OFFSET)
        ? INT.matcher(text).matches()
        : text.length() <= LONGEST_EXPRESSION;
  }

  private static Expectation outline(Shape shape) {
    Expectation any = Expectation.any(shape.get(ShapeAttribute.KIND));
    List<String> table = shape.get(ShapeAttribute.TABLE);
    return table.isEmpty() ? any : any.with(ShapeAttribute.TABLE, table);
  }

  private static List<Expectation> foldRuns(List<Expectation> queries) {
    List<Expectation> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= queries.size(); i++) {
      if (i == queries.size() || !queries.get(i).toString().equals(queries.get(start).toString())) {
        runs.add(queries.get(start).withTimes(i - start));
        start = i;
      }
    }
    return runs;
  }

  private static List<Expectation> foldAll(List<Expectation> queries) {
    Map<String, Expectation> distinct = new LinkedHashMap<>();
    for (Expectation query : queries) {
      distinct.merge(query.toString(), query, (first, next) -> first.withTimes(first.times() + 1));
    }
    return List.copyOf(distinct.values());
  }
}
