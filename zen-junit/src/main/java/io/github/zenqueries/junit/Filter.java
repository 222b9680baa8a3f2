package io.github.zenqueries.junit;

import io.github.zenqueries.ExecutedQuery;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Which statements a check looks at. An empty set does not narrow. */
record Filter(Set<QueryKind> kinds, Set<String> tables, Set<String> dataSources) {
  /** Everything but sequence fetches. */
  static final Filter DEFAULT = new Filter(Set.of(), Set.of(), Set.of());

  static final Filter EVERYTHING = DEFAULT.withKinds(List.of(QueryKind.values()));

  Filter withKinds(List<QueryKind> kinds) {
    return new Filter(new TreeSet<>(kinds), tables, dataSources);
  }

  Filter withTables(List<String> tables) {
    return new Filter(
        kinds, new TreeSet<>(tables.stream().map(TableNames::normalize).toList()), dataSources);
  }

  Filter withDataSources(List<String> dataSources) {
    return new Filter(kinds, tables, new TreeSet<>(dataSources));
  }

  /** For printing, which hides nothing unless it is told to. */
  Filter includingSequences() {
    return kinds.isEmpty() ? new Filter(EVERYTHING.kinds, tables, dataSources) : this;
  }

  boolean accepts(ExecutedQuery query, Summary summary) {
    boolean ofKind =
        kinds.isEmpty()
            ? !summary.kinds().equals(List.of(QueryKind.SEQUENCE))
            : admits(kinds, summary.kinds());
    return ofKind && admits(tables, summary.tables()) && admits(dataSources, query.dataSources());
  }

  /** Continues "Expected 2 queries". */
  String describe() {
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
            .map(name -> Text.line(name.toString()))
            .collect(Collectors.joining(" or ", start, ""));
  }
}
