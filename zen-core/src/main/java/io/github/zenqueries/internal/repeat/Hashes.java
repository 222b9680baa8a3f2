package io.github.zenqueries.internal.repeat;

/** Folds a sequence into 64 bits, so that it can be compared without being kept. */
final class Hashes {
  private Hashes() {}

  static long mix(long earlier, long next) {
    return (Long.rotateLeft(earlier, 23) ^ (next + 1)) * 0x9E3779B97F4A7C15L;
  }
}
