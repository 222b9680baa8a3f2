package io.github.zenqueries.junit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the expectations that match what ran, ready to paste. */
final class Suggestion {
  private static final int LONGEST_EXPRESSION = 1_000;
  private static final Pattern INT = Pattern.compile("\\d{1,9}");

  private Suggestion() {}

  /** As exact as fits on a screen: in order, else in any order, else by kind and table alone. */
  static String of(List<Shape> shapes, boolean anyOrder) {
    List<ExpectedQuery> exact = shapes.stream().map(Suggestion::matching).toList();
    List<ExpectedQuery> folded = foldRuns(exact);
    boolean unordered = anyOrder || folded.size() > Report.ENTRIES;
    if (unordered) {
      List<ExpectedQuery> grouped = foldAll(exact);
      if (grouped.size() > Report.ENTRIES) {
        grouped = foldAll(shapes.stream().map(Suggestion::outline).toList());
      }
      unordered = anyOrder || grouped.size() < folded.size() / 2;
      folded = unordered ? grouped : folded;
    }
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
