package io.github.zenqueries.junit;

import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import java.util.List;

/**
 * Assertions about the SQL that a block of code runs.
 *
 * <pre>{@code
 * assertNumQueries(2, () -> shop.menu());
 * assertQueries(List.of(ExpectedQuery.select("pizza").leftJoin("topping")), () -> shop.menu());
 * }</pre>
 *
 * <p>They see the statements that the calling thread, and tasks that it hands to {@link
 * Zen#wrap(Runnable)}, send through a guarded DataSource. A batch is one statement, a statement
 * that the database rejects still counts, and {@linkplain QueryKind#SEQUENCE sequence fetches} are
 * left out. If no guarded DataSource exists, every assertion fails. If the block throws, that
 * exception comes out and nothing is asserted.
 *
 * <p>Inside a transaction, Hibernate answers reads from its session and holds writes back. Nothing
 * is flushed or cleared unless you ask for {@link QueryCheck#withFreshSession()}.
 *
 * <p>A pass that is in doubt is logged as a warning: when only other threads ran SQL, when the
 * session held the fixture, or when a table's name is nearly one that was seen.
 */
public final class QueryAssertions {
  private QueryAssertions() {}

  /**
   * Sets up data of a given size.
   *
   * @param <X> what it may throw
   */
  @FunctionalInterface
  public interface Fixture<X extends Throwable> {
    /** Makes {@code size} items, in place of those from an earlier call or on top of them. */
    void prepare(int size) throws X;
  }

  /** Starts an assertion that is narrowed by kind, table or DataSource, or has other options. */
  public static QueryCheck queries() {
    return QueryCheck.DEFAULT;
  }

  /** Asserts that the block runs exactly this many statements. */
  public static <X extends Throwable> void assertNumQueries(int expected, Zen.Task<X> block)
      throws X {
    queries().assertNumQueries(expected, block);
  }

  /** Asserts that the block runs at most this many statements. */
  public static <X extends Throwable> void assertMaxQueries(int max, Zen.Task<X> block) throws X {
    queries().assertMaxQueries(max, block);
  }

  /** Asserts that the block runs no statement. Unlike a ban, it lets them run and lists them. */
  public static <X extends Throwable> void assertNoQueries(Zen.Task<X> block) throws X {
    queries().assertNoQueries(block);
  }

  /**
   * Asserts that the block runs statements of these shapes, in this order, and no others. A failure
   * ends with the list that would match, so an empty list is a good start.
   */
  public static <X extends Throwable> void assertQueries(
      List<ExpectedQuery> expected, Zen.Task<X> block) throws X {
    queries().assertQueries(expected, block);
  }

  /**
   * Returns the mismatches that {@link #assertQueries} would report. It still fails if it cannot
   * compare: without a guarded DataSource, or past {@link QueryCapture#LIMIT} statements.
   */
  public static <X extends Throwable> List<QueryMismatch> compareQueries(
      List<ExpectedQuery> expected, Zen.Task<X> block) throws X {
    return queries().compareQueries(expected, block);
  }

  /**
   * Runs the block at two data sizes. Fails if the second run has more statements, or repeats any
   * one statement more often, or if neither run has any. The fixture's own SQL is not counted.
   */
  public static <X extends Throwable, Y extends Throwable> void assertNoQueryGrowth(
      int small, int large, Fixture<X> fixture, Zen.Task<Y> block) throws X, Y {
    queries().<X, Y>assertNoQueryGrowth(small, large, fixture, block);
  }

  /**
   * Finds an N+1 in one run. Fails, and prints the cause and the fix, if the block lazily loads one
   * association twice, or runs one select from one place twice with other values or three times
   * with the same. Each request is counted alone. The chunks of a batch, the pages of a result and
   * the statements of {@link Zen#prefetch} are no repeats.
   *
   * <p>Every statement is searched, however many there are. Memory is bounded: a request keeps the
   * 2,000 different selects that it ran last, and yields at most 200 repeats.
   */
  public static <X extends Throwable> void assertNoRepeatedQueries(Zen.Task<X> block) throws X {
    queries().assertNoRepeatedQueries(block);
  }

  /** {@link #assertNumQueries} for try-with-resources, or for a block with a value. */
  public static QueryScope expectNumQueries(int expected) {
    return queries().expectNumQueries(expected);
  }

  /** {@link #assertMaxQueries} for try-with-resources, or for a block with a value. */
  public static QueryScope expectMaxQueries(int max) {
    return queries().expectMaxQueries(max);
  }

  /** {@link #assertNoQueries} for try-with-resources, or for a block with a value. */
  public static QueryScope expectNoQueries() {
    return queries().expectNoQueries();
  }

  /** {@link #assertQueries} for try-with-resources, or for a block with a value. */
  public static QueryScope expectQueries(List<ExpectedQuery> expected) {
    return queries().expectQueries(expected);
  }

  /**
   * Prints each statement of the block to standard output, with its values, time and origin, and
   * then the count and the total time.
   */
  public static <X extends Throwable> void printQueries(Zen.Task<X> block) throws X {
    queries().printQueries(block);
  }
}
