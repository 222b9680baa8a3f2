package io.github.zenqueries.junit;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.QueryListener;

/** Writes each statement to standard output when it has run. */
record Printer(Filter filter, boolean stackTraces) implements QueryListener {
  @Override
  public void onQuery(ExecutedQuery query) {
    if (filter.accepts(query, Summary.of(query.sql()))) {
      System.out.println(Report.executed(query, stackTraces));
    }
  }
}
