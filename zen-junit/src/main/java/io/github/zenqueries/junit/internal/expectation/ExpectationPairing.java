package io.github.zenqueries.junit.internal.expectation;

import io.github.zenqueries.junit.internal.shape.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decides which execution is compared with which expectation. Throughout, {@code e} is the index of
 * an expectation and {@code a} that of an actual execution.
 */
public final class ExpectationPairing {
  /** In place of an expectation, for an execution that answers none. */
  public static final int NONE = -1;

  private final List<Expectation> expected;
  private final List<Shape> actual;

  /** For each expectation, the executions that match it. */
  private final List<BitSet> matches = new ArrayList<>();

  /** For each execution, its expectation. */
  private final int[] partner;

  /** For each expectation, how many executions it still lacks. */
  private final int[] lacking;

  public ExpectationPairing(List<Expectation> expected, List<Shape> actual, boolean anyOrder) {
    this.expected = expected;
    this.actual = actual;
    this.partner = new int[actual.size()];
    this.lacking = expected.stream().mapToInt(Expectation::times).toArray();
    Arrays.fill(partner, NONE);
    for (Expectation query : expected) {
      BitSet matching = new BitSet();
      for (int a = 0; a < actual.size(); a++) {
        matching.set(a, new ShapeMatch(query, actual.get(a)).succeeds());
      }
      matches.add(matching);
    }
    if (anyOrder) {
      pairInAnyOrder();
    } else {
      pairInOrder();
    }
  }

  public int partnerOf(int execution) {
    return partner[execution];
  }

  public int lacking(int expectation) {
    return lacking[expectation];
  }

  public boolean isPerfect() {
    return Arrays.stream(lacking).allMatch(count -> count == 0)
        && IntStream.range(0, partner.length)
            .allMatch(a -> partner[a] != NONE && matches.get(partner[a]).get(a));
  }

  /**
   * Pairs by position. Where the counts differ, it skips what is surplus or missing at the point of
   * the first disagreement, so that one extra statement does not put all later ones in the wrong.
   */
  private void pairInOrder() {
    long surplus = actual.size() - Arrays.stream(lacking).asLongStream().sum();
    int a = 0;
    for (int e = 0; e < expected.size(); e++) {
      int open = lacking[e];
      while (open > 0 && a < actual.size()) {
        int nextMatch = matches.get(e).nextSetBit(a);
        boolean unrelated = !isAbout(e, a);
        if (nextMatch != a
            && surplus > 0
            && (unrelated || (nextMatch > a && nextMatch - a <= surplus))) {
          a++;
          surplus--;
        } else if (nextMatch != a && surplus < 0 && (unrelated || matchesNextExpectation(e, a))) {
          int skipped = (int) Math.min(open, -surplus);
          open -= skipped;
          surplus += skipped;
        } else {
          pair(e, a++);
          open--;
        }
      }
    }
  }

  private boolean matchesNextExpectation(int e, int a) {
    return e + 1 < expected.size() && matches.get(e + 1).get(a);
  }

  /** Finds the most matches there can be, then pairs what is left by kind and table. */
  private void pairInAnyOrder() {
    BitSet full = new BitSet();
    for (int a = 0; a < actual.size(); a++) {
      if (place(a, full)) {
        full.clear();
      }
    }
    for (int a = 0; a < actual.size(); a++) {
      for (int e = 0; e < expected.size() && partner[a] == NONE; e++) {
        if (lacking[e] > 0 && isAbout(e, a)) {
          pair(e, a);
        }
      }
    }
  }

  /**
   * Gives an execution to an expectation that it matches, if need be by moving another one away: a
   * lenient expectation may have taken what only a strict one could use.
   */
  private boolean place(int a, BitSet full) {
    for (int e = 0; e < expected.size(); e++) {
      if (lacking[e] > 0 && matches.get(e).get(a)) {
        pair(e, a);
        return true;
      }
    }
    for (int e = full.nextClearBit(0); e < expected.size(); e = full.nextClearBit(e + 1)) {
      if (matches.get(e).get(a)) {
        full.set(e);
        for (int other = 0; other < partner.length; other++) {
          if (partner[other] == e && place(other, full)) {
            partner[a] = e;
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean isAbout(int e, int a) {
    return new ShapeMatch(expected.get(e), actual.get(a)).isRelated();
  }

  private void pair(int e, int a) {
    partner[a] = e;
    lacking[e]--;
  }
}
