package io.github.zenqueries.junit;

import io.github.zenqueries.QueryListener;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.internal.check.BlindSpots;
import io.github.zenqueries.junit.internal.check.CountCheck;
import io.github.zenqueries.junit.internal.check.GrowthCheck;
import io.github.zenqueries.junit.internal.recording.QueryFilter;
import io.github.zenqueries.junit.internal.recording.QueryRecording;
import io.github.zenqueries.junit.internal.report.QueryPrinter;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * The assertions of {@link QueryAssertions}, narrowed or with options. Immutable, so one can be
 * kept in a constant and shared between tests.
 *
 * <pre>{@code
 * queries().ofKind(QueryKind.UPDATE).onTable("pizza").assertNumQueries(1, () -> shop.raisePrices());
 * }</pre>
 *
 * <p>A statement must pass every narrowing. Calling the same narrowing again replaces it.
 */
public final class QueryCheck {
  static final QueryCheck DEFAULT = new QueryCheck(QueryFilter.DEFAULT, Set.of());

  private enum Option {
    ALL_THREADS,
    ANY_ORDER,
    STACK_TRACES
  }

  private final QueryFilter filter;
  private final Set<Option> options;

  private QueryCheck(QueryFilter filter, Set<Option> options) {
    this.filter = filter;
    this.options = options;
  }

  /** Looks only at statements of one of these kinds. */
  public QueryCheck ofKind(QueryKind... kinds) {
    return new QueryCheck(filter.withKinds(atLeastOne(kinds, "kind")), options);
  }

  /**
   * Looks only at statements that name one of these tables anywhere, in a join or subquery too.
   * Schema, quotes and letter case do not matter.
   */
  public QueryCheck onTable(String... tables) {
    return new QueryCheck(filter.withTables(atLeastOne(tables, "table"), List.of()), options);
  }

  /**
   * Looks only at statements that pass a guarded DataSource with one of these names. An assertion
   * fails if a name is unknown.
   */
  public QueryCheck onDataSource(String... names) {
    return new QueryCheck(filter.withDataSources(atLeastOne(names, "DataSource")), options);
  }

  /**
   * Also sees what other threads run while the block does: a server's, an executor's, and those of
   * any test that runs in parallel.
   */
  public QueryCheck onAllThreads() {
    return with(Option.ALL_THREADS);
  }

  /** Lets the statements meet a list of expectations in any order. */
  public QueryCheck inAnyOrder() {
    return with(Option.ANY_ORDER);
  }

  /** Shows the stack behind each statement that is printed or listed in a failure. */
  public QueryCheck withStackTraces() {
    return with(Option.STACK_TRACES);
  }

  /** As {@link QueryAssertions#assertNumQueries}. */
  public <X extends Throwable> void assertNumQueries(int expected, Zen.Task<X> block) throws X {
    CountCheck.exactly(expected).verify(record(block), stackTraces());
  }

  /** As {@link QueryAssertions#assertMaxQueries}. */
  public <X extends Throwable> void assertMaxQueries(int max, Zen.Task<X> block) throws X {
    CountCheck.atMost(max).verify(record(block), stackTraces());
  }

  /** As {@link QueryAssertions#assertNoQueries}. */
  public <X extends Throwable> void assertNoQueries(Zen.Task<X> block) throws X {
    assertNumQueries(0, block);
  }

  /** As {@link QueryAssertions#assertQueries}. */
  public <X extends Throwable> void assertQueries(List<ExpectedQuery> expected, Zen.Task<X> block)
      throws X {
    compare(expected, block).verify(stackTraces());
  }

  /** As {@link QueryAssertions#compareQueries}. */
  public <X extends Throwable> List<QueryMismatch> compareQueries(
      List<ExpectedQuery> expected, Zen.Task<X> block) throws X {
    return compare(expected, block).mismatches();
  }

  /** As {@link QueryAssertions#assertNoQueryGrowth}. */
  public <X extends Throwable, Y extends Throwable> void assertNoQueryGrowth(
      int small, int large, QueryAssertions.Fixture<X> fixture, Zen.Task<Y> block) throws X, Y {
    Objects.requireNonNull(fixture, "fixture");
    Objects.requireNonNull(block, "block");
    if (small < 1 || large <= small) {
      throw new IllegalArgumentException(
          "The sizes must be at least 1 and ascending, but are " + small + " and " + large);
    }
    fixture.prepare(small);
    QueryRecording first = record(block);
    fixture.prepare(large);
    QueryRecording second = record(block);
    BlindSpots.requireGuard(second);
    new GrowthCheck(small, first, large, second).verify(stackTraces());
  }

  /** As {@link QueryAssertions#printQueries}. */
  public <X extends Throwable> void printQueries(Zen.Task<X> block) throws X {
    run(block, new QueryPrinter(filter.includingSequences(), stackTraces()));
  }

  private <X extends Throwable> ShapeComparison compare(
      List<ExpectedQuery> expected, Zen.Task<X> block) throws X {
    List<ExpectedQuery> copy = List.copyOf(Objects.requireNonNull(expected, "expected"));
    return new ShapeComparison(copy, record(block), options.contains(Option.ANY_ORDER));
  }

  private <X extends Throwable> QueryRecording record(Zen.Task<X> block) throws X {
    QueryRecording recording = new QueryRecording(filter);
    run(block, recording);
    return recording;
  }

  private <X extends Throwable> void run(Zen.Task<X> block, QueryListener listener) throws X {
    Objects.requireNonNull(block, "block");
    try (Scope scope =
        options.contains(Option.ALL_THREADS)
            ? Zen.listenToAllThreads(listener)
            : Zen.listen(listener)) {
      block.run();
    }
  }

  private boolean stackTraces() {
    return options.contains(Option.STACK_TRACES);
  }

  private QueryCheck with(Option option) {
    Set<Option> more = EnumSet.of(option);
    more.addAll(options);
    return new QueryCheck(filter, more);
  }

  private static <T> List<T> atLeastOne(T[] values, String what) {
    if (values.length == 0) {
      throw new IllegalArgumentException("Name at least one " + what);
    }
    return Arrays.stream(values).map(value -> Objects.requireNonNull(value, what)).toList();
  }
}
