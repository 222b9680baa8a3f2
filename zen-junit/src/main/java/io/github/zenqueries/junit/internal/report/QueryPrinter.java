package io.github.zenqueries.junit.internal.report;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.QueryListener;
import io.github.zenqueries.junit.internal.recording.QueryFilter;
import io.github.zenqueries.junit.internal.sql.ClassifiedSql;

/** Writes each statement to standard output when it has run. */
public record QueryPrinter(QueryFilter filter, boolean stackTraces) implements QueryListener {
  @Override
  public void onQuery(ExecutedQuery query) {
    if (filter.accepts(query, ClassifiedSql.of(query.sql()))) {
      System.out.println(QueryReport.executed(query, stackTraces));
    }
  }
}
