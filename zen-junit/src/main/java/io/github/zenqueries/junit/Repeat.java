package io.github.zenqueries.junit;

import io.github.zenqueries.ExecutedQuery;

/** The executions of one statement from one place, shown by the first of them. */
record Repeat(ExecutedQuery first, long times) {
  /** Equal for executions that a report folds into one entry. */
  record Key(String fingerprint, String origin, String dataSource, boolean failed) {
    static Key of(ExecutedQuery query, Summary summary) {
      return new Key(
          summary.fingerprint(),
          query.origin().toString(),
          query.dataSource(),
          query.failure().isPresent());
    }
  }

  Repeat plus(Repeat other) {
    return new Repeat(first, times + other.times);
  }
}
