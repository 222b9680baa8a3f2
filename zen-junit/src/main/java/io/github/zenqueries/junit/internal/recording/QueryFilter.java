package io.github.zenqueries.junit.internal.recording;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.junit.QueryKind;
import io.github.zenqueries.junit.internal.sql.ClassifiedSql;
import io.github.zenqueries.junit.internal.sql.TableNames;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Which statements a check looks at. An empty set does not narrow. */
public record QueryFilter(Set<QueryKind> kinds, Set<String> tables, Set<String> dataSources) {
  /** Everything but sequence fetches. */
  public static final QueryFilter DEFAULT = new QueryFilter(Set.of(), Set.of(), Set.of());

  public static final QueryFilter EVERYTHING = DEFAULT.withKinds(List.of(QueryKind.values()));

  public QueryFilter withKinds(List<QueryKind> kinds) {
    return new QueryFilter(new TreeSet<>(kinds), tables, dataSources);
  }

  public QueryFilter withTables(List<String> tables) {
    return new QueryFilter(
        kinds, new TreeSet<>(tables.stream().map(TableNames::normalize).toList()), dataSources);
  }

  public QueryFilter withDataSources(List<String> dataSources) {
    return new QueryFilter(kinds, tables, new TreeSet<>(dataSources));
  }

  /** For printing, which hides nothing unless it is told to. */
  public QueryFilter includingSequences() {
    return kinds.isEmpty() ? new QueryFilter(EVERYTHING.kinds, tables, dataSources) : this;
  }

  public boolean accepts(ExecutedQuery query, ClassifiedSql summary) {
    boolean ofKind =
        kinds.isEmpty()
            ? !summary.kinds().equals(List.of(QueryKind.SEQUENCE))
            : admits(kinds, summary.kinds());
    return ofKind && admits(tables, summary.tables()) && admits(dataSources, query.dataSources());
  }

  /** Continues "Expected 2 queries". */
  public String describe() {
    return phrase(" of kind ", kinds)
        + phrase(" on table ", tables)
        + phrase(" on DataSource ", dataSources);
  }

  private static <T> boolean admits(Set<T> wanted, Collection<T> found) {
    return wanted.isEmpty() || !Collections.disjoint(wanted, found);
  }

  private static String phrase(String start, Set<?> names) {
    return names.isEmpty()
        ? ""
        : names.stream()
            .map(name -> ReportText.line(name.toString()))
            .collect(Collectors.joining(" or ", start, ""));
  }
}
