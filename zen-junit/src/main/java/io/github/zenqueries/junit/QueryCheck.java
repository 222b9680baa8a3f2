package io.github.zenqueries.junit;

import io.github.zenqueries.QueryListener;
import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.internal.check.BlindSpots;
import io.github.zenqueries.junit.internal.check.Check;
import io.github.zenqueries.junit.internal.check.Conclusion;
import io.github.zenqueries.junit.internal.check.CountCheck;
import io.github.zenqueries.junit.internal.check.GrowthCheck;
import io.github.zenqueries.junit.internal.check.RepeatCheck;
import io.github.zenqueries.junit.internal.check.RunningTest;
import io.github.zenqueries.junit.internal.hibernate.OpenSessions;
import io.github.zenqueries.junit.internal.recording.QueryFilter;
import io.github.zenqueries.junit.internal.recording.QueryRecording;
import io.github.zenqueries.junit.internal.recording.Watch;
import io.github.zenqueries.junit.internal.report.QueryPrinter;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
  static final QueryCheck DEFAULT = new QueryCheck(QueryFilter.DEFAULT, Set.of(), null);

  private enum Option {
    ALL_THREADS,
    ANY_ORDER,
    FRESH_SESSION,
    RUNNABLE_SQL,
    STACK_TRACES
  }

  private final QueryFilter filter;
  private final Set<Option> options;
  private final @Nullable String message;

  private QueryCheck(QueryFilter filter, Set<Option> options, @Nullable String message) {
    this.filter = filter;
    this.options = options;
    this.message = message;
  }

  /** Looks only at statements of one of these kinds. */
  public QueryCheck ofKind(QueryKind... kinds) {
    return new QueryCheck(filter.withKinds(atLeastOne(kinds, "kind")), options, message);
  }

  /**
   * Looks only at statements that name one of these tables anywhere, in a join or subquery too.
   * Schema, quotes and letter case do not matter.
   */
  public QueryCheck onTable(String... tables) {
    return new QueryCheck(
        filter.withTables(atLeastOne(tables, "table"), List.of()), options, message);
  }

  /**
   * Looks only at statements that name a table of one of these Hibernate entities: its own, a
   * secondary one, or one of a superclass or subclass. An assertion fails if a class is no entity.
   */
  public QueryCheck onTable(Class<?> entity, Class<?>... more) {
    List<Class<?>> entities = Stream.concat(Stream.of(entity), Arrays.stream(more)).toList();
    return new QueryCheck(filter.withTables(List.of(), entities), options, message);
  }

  /**
   * Looks only at statements that pass a guarded DataSource with one of these names. An assertion
   * fails if a name is unknown.
   */
  public QueryCheck onDataSource(String... names) {
    return new QueryCheck(
        filter.withDataSources(atLeastOne(names, "DataSource")), options, message);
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

  /**
   * Makes the block meet Hibernate as a request of its own would. The sessions that this thread has
   * open are flushed and cleared before the block, which detaches their entities, and flushed at
   * its end, which counts. Use it in a test that runs in one transaction with its fixture.
   */
  public QueryCheck withFreshSession() {
    return with(Option.FRESH_SESSION);
  }

  /** Starts a failure's message with this line. */
  public QueryCheck withMessage(String message) {
    return new QueryCheck(filter, options, Objects.requireNonNull(message, "message"));
  }

  /**
   * Shows the stack behind each statement that is printed or listed in a failure. The frames of
   * frameworks are folded.
   */
  public QueryCheck withStackTraces() {
    return with(Option.STACK_TRACES);
  }

  /**
   * Makes {@link #printQueries} print each statement whole, with its values filled in and quoted
   * for its database. All else becomes a comment, so the output runs as a script.
   */
  public QueryCheck withRunnableSql() {
    return with(Option.RUNNABLE_SQL);
  }

  /** As {@link QueryAssertions#assertNumQueries}. */
  public <X extends Throwable> void assertNumQueries(int expected, Zen.Task<X> block) throws X {
    expectNumQueries(expected).run(block);
  }

  /** As {@link QueryAssertions#assertMaxQueries}. */
  public <X extends Throwable> void assertMaxQueries(int max, Zen.Task<X> block) throws X {
    expectMaxQueries(max).run(block);
  }

  /** As {@link QueryAssertions#assertNoQueries}. */
  public <X extends Throwable> void assertNoQueries(Zen.Task<X> block) throws X {
    expectNoQueries().run(block);
  }

  /** As {@link QueryAssertions#assertQueries}. */
  public <X extends Throwable> void assertQueries(List<ExpectedQuery> expected, Zen.Task<X> block)
      throws X {
    expectQueries(expected).run(block);
  }

  /** As {@link QueryAssertions#assertNoRepeatedQueries}. */
  public <X extends Throwable> void assertNoRepeatedQueries(Zen.Task<X> block) throws X {
    expect(new RepeatCheck()).run(block);
  }

  /** As {@link QueryAssertions#expectNumQueries}. */
  public QueryScope expectNumQueries(int expected) {
    return expect(CountCheck.exactly(expected));
  }

  /** As {@link QueryAssertions#expectMaxQueries}. */
  public QueryScope expectMaxQueries(int max) {
    return expect(CountCheck.atMost(max));
  }

  /** As {@link QueryAssertions#expectNoQueries}. */
  public QueryScope expectNoQueries() {
    return expectNumQueries(0);
  }

  /** As {@link QueryAssertions#expectQueries}. */
  public QueryScope expectQueries(List<ExpectedQuery> expected) {
    List<ExpectedQuery> copy = List.copyOf(Objects.requireNonNull(expected, "expected"));
    return expect(
        QueryRecording.keepingEach(filter),
        (recording, stackTraces) -> compare(copy, recording).verify(stackTraces));
  }

  /** As {@link QueryAssertions#compareQueries}. */
  public <X extends Throwable> List<QueryMismatch> compareQueries(
      List<ExpectedQuery> expected, Zen.Task<X> block) throws X {
    List<ExpectedQuery> copy = List.copyOf(Objects.requireNonNull(expected, "expected"));
    QueryRecording recording = record(QueryRecording.keepingEach(filter), block, List.of());
    BlindSpots.requireGuard(recording);
    ShapeComparison comparison = compare(copy, recording);
    List<QueryMismatch> mismatches = comparison.mismatches();
    if (mismatches.isEmpty()) {
      conclude(List.of(recording), comparison::doubts);
    }
    return mismatches;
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
    QueryRecording first = record(new QueryRecording(filter), block, List.of());
    if (watching().freshSession()) {
      // The fixture may delete what the first run loaded, and then use the same ids.
      OpenSessions.flushAndClear();
    }
    fixture.prepare(large);
    QueryRecording second = record(new QueryRecording(filter), block, List.of());
    conclude(
        List.of(first, second),
        () -> new GrowthCheck(small, first, large, second).verify(stackTraces()));
  }

  /** As {@link QueryAssertions#printQueries}. */
  public <X extends Throwable> void printQueries(Zen.Task<X> block) throws X {
    QueryPrinter printer =
        new QueryPrinter(
            filter.includingSequences(), stackTraces(), options.contains(Option.RUNNABLE_SQL));
    try {
      Conclusion.warnOfUnseen(record(new QueryRecording(filter), block, List.of(printer)), null);
    } finally {
      printer.printTotal();
    }
  }

  private QueryScope expect(Check check) {
    return expect(check.newRecording(filter), check);
  }

  private QueryScope expect(QueryRecording recording, Check check) {
    return new QueryScope(
        new Watch(watching(), List.of(recording), List.of()),
        () -> conclude(List.of(recording), () -> check.verify(recording, stackTraces())));
  }

  private <X extends Throwable> QueryRecording record(
      QueryRecording recording, Zen.Task<X> block, List<QueryListener> others) throws X {
    Objects.requireNonNull(block, "block");
    try (Watch watch = new Watch(watching(), List.of(recording), others)) {
      block.run();
      watch.finish();
    }
    return recording;
  }

  private ShapeComparison compare(List<ExpectedQuery> expected, QueryRecording recording) {
    return new ShapeComparison(expected, recording, options.contains(Option.ANY_ORDER));
  }

  private void conclude(List<QueryRecording> recordings, Supplier<List<String>> check) {
    new Conclusion(message, null).of(recordings, check);
  }

  private Watch.Options watching() {
    return new Watch.Options(
            options.contains(Option.ALL_THREADS), options.contains(Option.FRESH_SESSION))
        .or(RunningTest.current().options());
  }

  private boolean stackTraces() {
    return options.contains(Option.STACK_TRACES);
  }

  private QueryCheck with(Option option) {
    Set<Option> more = EnumSet.of(option);
    more.addAll(options);
    return new QueryCheck(filter, more, message);
  }

  private static <T> List<T> atLeastOne(T[] values, String what) {
    if (values.length == 0) {
      throw new IllegalArgumentException("Name at least one " + what);
    }
    return Arrays.stream(values).map(value -> Objects.requireNonNull(value, what)).toList();
  }
}
