package io.github.zenqueries.junit.internal.recording;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.junit.QueryKind;
import io.github.zenqueries.junit.internal.hibernate.EntityTables;
import io.github.zenqueries.junit.internal.sql.ClassifiedSql;
import io.github.zenqueries.junit.internal.sql.SqlKind;
import io.github.zenqueries.junit.internal.sql.TableName;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Which statements a check looks at, as {@code ofKind}, {@code onTable} and {@code onDataSource}
 * set it. An empty set does not narrow. A table is a name, or an {@link EntityTables#reference}.
 */
public record QueryFilter(Set<SqlKind> kinds, Set<String> tables, Set<String> dataSources) {
  /** Everything but sequence fetches. */
  public static final QueryFilter DEFAULT = new QueryFilter(Set.of(), Set.of(), Set.of());

  public static final QueryFilter EVERYTHING = DEFAULT.withKinds(List.of(QueryKind.values()));

  public QueryFilter withKinds(List<QueryKind> kinds) {
    Set<SqlKind> wanted = new TreeSet<>();
    kinds.forEach(kind -> wanted.add(SqlKind.valueOf(kind.name())));
    return new QueryFilter(wanted, tables, dataSources);
  }

  public QueryFilter withTables(List<String> names, List<Class<?>> entities) {
    Set<String> tables = new TreeSet<>();
    names.forEach(name -> tables.add(TableName.normalize(name)));
    entities.forEach(entity -> tables.add(EntityTables.reference(entity)));
    return new QueryFilter(kinds, tables, dataSources);
  }

  public QueryFilter withDataSources(List<String> dataSources) {
    return new QueryFilter(kinds, tables, new TreeSet<>(dataSources));
  }

  /** Also accepts sequence fetches, unless kinds were chosen. Printing shows them by default. */
  public QueryFilter includingSequences() {
    return kinds.isEmpty() ? new QueryFilter(EVERYTHING.kinds, tables, dataSources) : this;
  }

  public boolean accepts(ExecutedQuery query, ClassifiedSql sql) {
    boolean ofKind =
        kinds.isEmpty()
            ? !sql.kinds().equals(List.of(SqlKind.SEQUENCE))
            : admits(kinds, sql.kinds());
    boolean onTable =
        tables.isEmpty()
            || tables.stream()
                .anyMatch(table -> !Collections.disjoint(EntityTables.all(table), sql.tables()));
    return ofKind && onTable && admits(dataSources, query.dataSources());
  }

  /** The words after "Expected 2 queries", such as " of kind UPDATE on table pizza". */
  public String describe() {
    return phrase(" of kind ", kinds)
        + phrase(" on table ", tables.stream().map(EntityTables::show).toList())
        + phrase(" on DataSource ", dataSources);
  }

  private static <T> boolean admits(Set<T> wanted, Collection<T> found) {
    return wanted.isEmpty() || !Collections.disjoint(wanted, found);
  }

  private static String phrase(String start, Collection<?> names) {
    return names.isEmpty()
        ? ""
        : names.stream()
            .map(name -> ReportText.line(name.toString()))
            .collect(Collectors.joining(" or ", start, ""));
  }
}
