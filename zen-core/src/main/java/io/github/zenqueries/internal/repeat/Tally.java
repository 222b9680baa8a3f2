package io.github.zenqueries.internal.repeat;

import org.jspecify.annotations.Nullable;

/**
 * The executions of one select from one {@link Source}. It keeps numbers and hashes, so its size
 * does not grow. The next page, or the next chunk of a batch, goes on with a <i>round</i>; any
 * other execution starts one. It is the rounds that make a repeat.
 */
public final class Tally {
  final Source source;

  /** Hibernate batches whichever keys are pending, so its lists can have any length. */
  private final boolean anyLength;

  private @Nullable Values first;
  private @Nullable Values previous;
  private int chunkSize;
  private long executions;
  private long rounds;
  private boolean varied;
  private boolean continued;
  @Nullable Cause cause;

  Tally(Source source, boolean anyLength) {
    this.source = source;
    this.anyLength = anyLength;
  }

  void add(Values values) {
    executions++;
    continued = (anyLength && values.isChunk()) || (previous != null && follows(previous, values));
    if (!continued) {
      rounds++;
      chunkSize = values.keyCount();
    }
    first = first == null ? values : first;
    varied |= !values.equals(first);
    previous = values;
  }

  /** The chunks of a batch have one length, but for a shorter one at the end. */
  private boolean follows(Values earlier, Values next) {
    if (next.others() != earlier.others()) {
      return false;
    }
    return next.keys() == earlier.keys()
        ? next.paging() != earlier.paging()
        : !anyLength
            && earlier.isChunk()
            && earlier.keyCount() == chunkSize
            && next.keyCount() <= chunkSize;
  }

  boolean reaches(RepeatSearch.Threshold threshold) {
    boolean lazy = source.kind() == Source.Kind.LAZY_LOAD;
    return source.kind() != Source.Kind.NEVER_A_REPEAT
        && rounds >= (varied || lazy ? threshold.times() : threshold.timesIfAlike());
  }

  /** Whether one more execution is unlikely to change what this is. */
  boolean isSettled() {
    return cause != null || continued || source.kind() == Source.Kind.NEVER_A_REPEAT;
  }

  public long executions() {
    return executions;
  }

  public long rounds() {
    return rounds;
  }

  /** Whether any execution had other values than the first. */
  boolean varied() {
    return varied;
  }

  /** The keys in each chunk, if the application has run this select as one batch; else 0. */
  public int chunkSize() {
    return !anyLength && rounds == 1 && executions > 1 && chunkSize > 1 ? chunkSize : 0;
  }

  /** Null unless this is a repeat. */
  public @Nullable Cause cause() {
    return cause;
  }
}
