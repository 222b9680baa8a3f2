package io.github.zenqueries.junit.internal.repeat;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.Origin;
import io.github.zenqueries.junit.internal.report.QueryReport;
import io.github.zenqueries.junit.internal.report.StackText;
import io.github.zenqueries.junit.internal.sql.ClassifiedSql;
import java.util.Objects;
import java.util.Set;

/**
 * The first execution of a select, as the text that a failure shows. The query itself is not kept,
 * since it may hold thousands of values.
 *
 * @param select a hash of its DataSource and its SQL without values
 */
record Sample(int select, Set<String> tables, Origin origin, String details, String stack) {
  static Sample of(ExecutedQuery query) {
    ClassifiedSql sql = ClassifiedSql.of(query);
    return new Sample(
        Objects.hash(query.dataSource(), sql.fingerprint()),
        sql.tables(),
        query.origin(),
        QueryReport.details(query, false),
        StackText.folded(query.stackTrace()));
  }
}
