package io.github.zenqueries.junit.internal.expectation;

import io.github.zenqueries.junit.internal.report.QueryReport;
import io.github.zenqueries.junit.internal.shape.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the expectations that match what ran, ready to paste. */
public final class SuggestedExpectations {
  private SuggestedExpectations() {}

  /**
   * The end of a failure message: "This matches what ran", and a {@code List.of(...)}. It proposes
   * {@code inAnyOrder()} if that more than halves a long list.
   */
  public static String of(List<Shape> shapes, boolean anyOrder) {
    List<Suggestion> each = foldable(shapes);
    List<Suggestion> runs = foldRuns(each);
    List<Suggestion> groups = foldAll(each);
    boolean unordered =
        anyOrder || (runs.size() > QueryReport.ENTRIES && groups.size() < runs.size() / 2);
    List<Suggestion> folded = unordered ? groups : runs;
    boolean weaker = folded.stream().anyMatch(suggestion -> !suggestion.weaknesses().isEmpty());
    return (weaker ? "\n\nWarning: an expectation marked as weaker also matches other SQL." : "")
        + "\n\nThis matches what ran"
        + (unordered ? ", with inAnyOrder()" : "")
        + ":\n\n"
        + folded.stream()
            .map(query -> "\n    " + query)
            .collect(Collectors.joining(",", "List.of(", ")"));
  }

  /**
   * One suggestion for each execution. A statement that comes with more than 20 different literals
   * gets only an {@link Suggestion#outline}, so that its executions fold into one.
   */
  private static List<Suggestion> foldable(List<Shape> shapes) {
    List<Suggestion> each = new ArrayList<>(shapes.stream().map(Suggestion::of).toList());
    Map<String, Set<String>> variants = new HashMap<>();
    for (int i = 0; i < each.size(); i++) {
      variants
          .computeIfAbsent(shapes.get(i).sql().fingerprint(), absent -> new HashSet<>())
          .add(each.get(i).toString());
    }
    for (int i = 0; i < each.size(); i++) {
      Shape shape = shapes.get(i);
      if (variants.getOrDefault(shape.sql().fingerprint(), Set.of()).size() > QueryReport.ENTRIES) {
        each.set(i, Suggestion.outline(shape, "its values differ from one execution to the next"));
      }
    }
    return each;
  }

  private static List<Suggestion> foldRuns(List<Suggestion> queries) {
    List<Suggestion> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= queries.size(); i++) {
      if (i == queries.size() || !queries.get(i).toString().equals(queries.get(start).toString())) {
        runs.add(queries.get(start).times(i - start));
        start = i;
      }
    }
    return runs;
  }

  private static List<Suggestion> foldAll(List<Suggestion> queries) {
    Map<String, Suggestion> distinct = new LinkedHashMap<>();
    for (Suggestion query : queries) {
      distinct.merge(
          query.toString(), query, (first, next) -> first.times(first.expectation().times() + 1));
    }
    return List.copyOf(distinct.values());
  }
}
