package io.github.zenqueries.junit;

import io.github.zenqueries.ExecutedQuery;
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
final class Suggestion {
  private static final int LONGEST_EXPRESSION = 1_000;
  private static final Pattern INT = Pattern.compile("\\d{1,9}");

  private Suggestion() {}

  /** Gives up the order only if that is what keeps a long list from folding. */
  static String of(List<ExecutedQuery> queries, List<Shape> shapes, boolean anyOrder) {
    List<ExpectedQuery> each = foldable(queries, shapes);
    List<ExpectedQuery> runs = foldRuns(each);
    List<ExpectedQuery> groups = foldAll(each);
    boolean unordered =
        anyOrder || (runs.size() > Report.ENTRIES && groups.size() < runs.size() / 2);
    List<ExpectedQuery> folded = unordered ? groups : runs;
    return "\n\nThis matches what ran"
        + (unordered ? ", with inAnyOrder()" : "")
        + ":\n\n"
        + folded.stream()
            .map(query -> "\n    " + query)
            .collect(Collectors.joining(",", "List.of(", ")"));
  }

  /** The strict expectation, or a lenient one without the parts that cannot be written. */
  static ExpectedQuery matching(Shape shape) {
    Expectation expectation = Expectation.any(shape.get(Attribute.KIND));
    boolean complete = shape.problem() == null;
    for (Attribute attribute : Attribute.values()) {
      List<String> value = shape.get(attribute);
      // A list of plain columns would make the test fail whenever an entity gains a field.
      if (value.isEmpty()
          || (attribute.isSelectList() && shape.get(Attribute.COMPUTED).isEmpty())) {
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
    return new ExpectedQuery(expectation.withLenient(!complete));
  }

  /**
   * One for each execution; only an outline where a statement comes with ever different literals.
   */
  private static List<ExpectedQuery> foldable(List<ExecutedQuery> queries, List<Shape> shapes) {
    List<String> fingerprints =
        queries.stream().map(query -> Summary.of(query.sql()).fingerprint()).toList();
    List<ExpectedQuery> each = new ArrayList<>(shapes.stream().map(Suggestion::matching).toList());
    Map<String, Set<String>> variants = new HashMap<>();
    for (int i = 0; i < each.size(); i++) {
      variants
          .computeIfAbsent(fingerprints.get(i), absent -> new HashSet<>())
          .add(each.get(i).toString());
    }
    for (int i = 0; i < each.size(); i++) {
      if (variants.getOrDefault(fingerprints.get(i), Set.of()).size() > Report.ENTRIES) {
        each.set(i, outline(shapes.get(i)));
      }
    }
    return each;
  }

  private static boolean canBeWritten(Attribute attribute, String text) {
    return (attribute == Attribute.LIMIT || attribute == Attribute.OFFSET)
        ? INT.matcher(text).matches()
        : text.length() <= LONGEST_EXPRESSION;
  }

  private static ExpectedQuery outline(Shape shape) {
    Expectation any = Expectation.any(shape.get(Attribute.KIND));
    List<String> table = shape.get(Attribute.TABLE);
    return new ExpectedQuery(table.isEmpty() ? any : any.with(Attribute.TABLE, table));
  }

  private static List<ExpectedQuery> foldRuns(List<ExpectedQuery> queries) {
    List<ExpectedQuery> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= queries.size(); i++) {
      if (i == queries.size() || !queries.get(i).toString().equals(queries.get(start).toString())) {
        runs.add(queries.get(start).times(i - start));
        start = i;
      }
    }
    return runs;
  }

  private static List<ExpectedQuery> foldAll(List<ExpectedQuery> queries) {
    Map<String, ExpectedQuery> distinct = new LinkedHashMap<>();
    for (ExpectedQuery query : queries) {
      distinct.merge(query.toString(), query, (first, next) -> first.times(first.executions() + 1));
    }
    return List.copyOf(distinct.values());
  }
}
