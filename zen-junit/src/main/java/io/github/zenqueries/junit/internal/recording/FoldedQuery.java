package io.github.zenqueries.junit.internal.recording;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.junit.internal.sql.ClassifiedSql;

/** The executions of one statement from one place, shown by the first of them. */
public record FoldedQuery(ExecutedQuery first, long times) {
  /** Equal for executions that a report folds into one entry. */
  public record Key(String fingerprint, String origin, String dataSource, boolean failed) {
    public static Key of(ExecutedQuery query, ClassifiedSql sql) {
      return new Key(
          sql.fingerprint(),
          query.origin().toString(),
          query.dataSource(),
          query.failure().isPresent());
    }
  }

  public FoldedQuery plus(FoldedQuery other) {
    return new FoldedQuery(first, times + other.times);
  }
}
