package io.github.zenqueries.junit;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.junit.QueryMismatch.Difference;
import io.github.zenqueries.junit.internal.check.BlindSpots;
import io.github.zenqueries.junit.internal.expectation.Expectation;
import io.github.zenqueries.junit.internal.expectation.ExpectationPairing;
import io.github.zenqueries.junit.internal.expectation.ShapeMatch;
import io.github.zenqueries.junit.internal.expectation.SuggestedExpectations;
import io.github.zenqueries.junit.internal.recording.FoldedQuery;
import io.github.zenqueries.junit.internal.recording.QueryFilter;
import io.github.zenqueries.junit.internal.recording.QueryRecording;
import io.github.zenqueries.junit.internal.report.QueryAssertionError;
import io.github.zenqueries.junit.internal.report.QueryReport;
import io.github.zenqueries.junit.internal.shape.Shape;
import io.github.zenqueries.junit.internal.shape.ShapeReader;
import io.github.zenqueries.junit.internal.text.JavaSource;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Does the work of {@code assertQueries} for {@link QueryCheck}: reads the {@link Shape} of each
 * recorded statement, pairs the shapes with the expectations, and words the mismatches.
 */
final class ShapeComparison {
  private final List<ExpectedQuery> expected;
  private final List<Expectation> expectations;
  private final QueryFilter filter;
  private final List<ExecutedQuery> queries;
  private final List<Shape> shapes;
  private final boolean anyOrder;
  private final ExpectationPairing pairing;

  ShapeComparison(List<ExpectedQuery> expected, QueryRecording recording, boolean anyOrder) {
    BlindSpots.requireDetail(recording);
    Set<String> seen = recording.tables();
    this.expected = expected;
    this.expectations =
        expected.stream().map(query -> query.expectation().withTablesOfEntities(seen)).toList();
    this.filter = recording.filter();
    this.queries = recording.queries();
    this.shapes = queries.stream().map(ShapeReader::read).toList();
    this.anyOrder = anyOrder;
    this.pairing = new ExpectationPairing(expectations, shapes, anyOrder);
  }

  /** The statements that differ or were not expected, in their order, and then the missing ones. */
  List<QueryMismatch> mismatches() {
    Map<List<Object>, QueryMismatch> folded = new LinkedHashMap<>();
    for (int a = 0; a < queries.size(); a++) {
      int e = pairing.partnerOf(a);
      ExpectedQuery partner = e == ExpectationPairing.NONE ? null : expected.get(e);
      List<Difference> differences = partner == null ? List.of() : match(a).differences();
      if (partner == null || !differences.isEmpty()) {
        ExecutedQuery query = queries.get(a);
        folded.merge(
            List.of(
                String.valueOf(partner),
                FoldedQuery.Key.of(query, shapes.get(a).sql()),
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

  /**
   * A warning for each clause, such as "skip locked", that a strict expectation did not state. Call
   * it only if there are no mismatches.
   */
  List<String> doubts() {
    return IntStream.range(0, shapes.size())
        .boxed()
        .flatMap(execution -> match(execution).uncompared().stream())
        .distinct()
        .limit(QueryReport.ENTRIES)
        .map(
            clause ->
                "A clause was not compared. State it with .clause("
                    + JavaSource.literal(ReportText.line(clause))
                    + "), or make the expectation lenient().")
        .toList();
  }

  private ShapeMatch match(int execution) {
    return new ShapeMatch(expectations.get(pairing.partnerOf(execution)), shapes.get(execution));
  }

  List<String> verify(boolean stackTraces) {
    List<QueryMismatch> mismatches = mismatches();
    if (!mismatches.isEmpty()) {
      throw new QueryAssertionError(
          headline(),
          mismatches.stream()
                  .limit(QueryReport.ENTRIES)
                  .map(mismatch -> "\n\n  " + mismatch.describe(stackTraces))
                  .collect(Collectors.joining())
              + QueryReport.more(mismatches.size() - QueryReport.ENTRIES)
              + SuggestedExpectations.of(shapes, anyOrder));
    }
    return doubts();
  }

  private String headline() {
    long count = expectations.stream().mapToLong(Expectation::times).sum();
    String start = "Expected " + ReportText.queries(count) + filter.describe();
    if (count != queries.size()) {
      return start + ", but " + queries.size() + " ran.";
    }
    boolean reordered = !anyOrder && new ExpectationPairing(expectations, shapes, true).isPerfect();
    return start
        + ", and "
        + count
        + " ran, but "
        + (reordered ? "in another order." : "not as expected.");
  }
}
