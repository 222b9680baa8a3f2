package io.github.zenqueries.junit;

/** A number of queries: exactly so many, or at most. */
record Count(int limit, boolean exact) {
  Count {
    if (limit < 0) {
      throw new IllegalArgumentException("A number of queries cannot be negative: " + limit);
    }
  }

  static Count exactly(int expected) {
    return new Count(expected, true);
  }

  static Count atMost(int max) {
    return new Count(max, false);
  }

  void verify(Recording recording, boolean stackTraces) {
    recording.requireGuard();
    long actual = recording.count();
    if (actual > limit || (exact && actual < limit)) {
      throw new QueryAssertionError(
          "Expected "
              + (exact || limit == 0 ? "" : "at most ")
              + Text.queries(limit)
              + recording.filter().describe()
              + ", but "
              + actual
              + " ran."
              + Report.statements(recording, stackTraces));
    }
  }
}
