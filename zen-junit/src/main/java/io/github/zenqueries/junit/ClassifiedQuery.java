package io.github.zenqueries.junit;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.junit.internal.sql.ClassifiedSql;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * What a captured statement does, and to which tables, as {@link QueryCheck#ofKind} and {@link
 * QueryCheck#onTable(String...)} see it. For assertions of your own.
 *
 * <pre>{@code
 * assertThat(ClassifiedQuery.of(capture.queries().get(0)).tables()).containsExactly("pizza");
 * }</pre>
 */
public final class ClassifiedQuery {
  private final ClassifiedSql sql;

  private ClassifiedQuery(ClassifiedSql sql) {
    this.sql = sql;
  }

  /** Classifies any statement, even one whose shape cannot be told. */
  public static ClassifiedQuery of(ExecutedQuery query) {
    return new ClassifiedQuery(ClassifiedSql.of(Objects.requireNonNull(query, "query")));
  }

  /** The main kind. */
  public QueryKind kind() {
    return kinds().get(0);
  }

  /** The main kind, then any others: an upsert is an insert and an update. */
  public List<QueryKind> kinds() {
    return sql.kinds().stream().map(kind -> QueryKind.valueOf(kind.name())).toList();
  }

  /** The tables that it names anywhere, in lower case and without quotes and schema. */
  public Set<String> tables() {
    return sql.tables();
  }

  @Override
  public String toString() {
    return kinds() + " on " + tables();
  }
}
