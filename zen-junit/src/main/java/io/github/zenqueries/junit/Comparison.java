package io.github.zenqueries.junit;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.junit.QueryMismatch.Difference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Compares a recording with a list of expectations. */
final class Comparison {
  private final List<ExpectedQuery> expected;
  private final Filter filter;
  private final List<ExecutedQuery> queries;
  private final List<Shape> shapes;
  private final boolean anyOrder;

  Comparison(List<ExpectedQuery> expected, Recording recording, boolean anyOrder) {
    recording.requireGuard();
    this.expected = expected;
    this.filter = recording.filter();
    this.queries = recording.queries();
    this.shapes = queries.stream().map(new Shapes()::of).toList();
    this.anyOrder = anyOrder;
  }

  /** Those of the executions in their order, then the missing statements. */
  List<QueryMismatch> mismatches() {
    Pairing pairing = new Pairing(expected, shapes, anyOrder);
    Map<List<Object>, QueryMismatch> folded = new LinkedHashMap<>();
    for (int a = 0; a < queries.size(); a++) {
      int e = pairing.partnerOf(a);
      ExpectedQuery partner = e == Pairing.NONE ? null : expected.get(e);
      List<Difference> differences =
          partner == null ? List.of() : partner.expectation().differences(shapes.get(a));
      if (partner == null || !differences.isEmpty()) {
        ExecutedQuery query = queries.get(a);
        folded.merge(
            List.of(
                String.valueOf(partner),
                Repeat.Key.of(query, Summary.of(query.sql())),
                differences.stream().map(Difference::attribute).toList()),
            new QueryMismatch(partner, query, a + 1, differences, 1),
            QueryMismatch::plus);
      }
    }
    for (int e = 0; e < expected.size(); e++) {
      if (pairing.lacking(e) > 0) {
        folded.merge(
            List.of(expected.get(e).toString()),
            new QueryMismatch(expected.get(e), null, e + 1, List.of(), pairing.lacking(e)),
            QueryMismatch::plus);
      }
    }
    return List.copyOf(folded.values());
  }

  void verify(boolean stackTraces) {
    List<QueryMismatch> mismatches = mismatches();
    if (!mismatches.isEmpty()) {
      throw new QueryAssertionError(
          headline()
              + mismatches.stream()
                  .limit(Report.ENTRIES)
                  .map(mismatch -> "\n\n  " + mismatch.describe(stackTraces))
                  .collect(Collectors.joining())
              + Report.more(mismatches.size() - Report.ENTRIES)
              + Suggestion.of(queries, shapes, anyOrder));
    }
  }

  private String headline() {
    long count = expected.stream().mapToLong(ExpectedQuery::executions).sum();
    String start = "Expected " + Text.queries(count) + filter.describe();
    if (count != queries.size()) {
      return start + ", but " + queries.size() + " ran.";
    }
    boolean reordered = !anyOrder && new Pairing(expected, shapes, true).isPerfect();
    return start
        + ", and "
        + count
        + " ran, but "
        + (reordered ? "in another order." : "not as expected.");
  }
}
