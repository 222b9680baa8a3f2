package io.github.zenqueries.junit;

import io.github.zenqueries.junit.internal.sql.ClassifiedSql;
import java.util.Objects;

/**
 * What a statement does, whichever word it starts with.
 *
 * <p>A statement can have several kinds, and a filter or {@link ExpectedQuery#any(QueryKind)}
 * matches it by any of them:
 *
 * <ul>
 *   <li>A write counts wherever it stands: in a {@code with} clause, a {@code begin ... end} block,
 *       an {@code if}, or SQL that is executed from a string literal. A select around a writing
 *       {@code with} clause counts as that write, though its shape is a select with a subquery.
 *   <li>An upsert is an {@link #INSERT} and an {@link #UPDATE}. A merge also has the kinds of its
 *       actions.
 *   <li>{@code copy ... from} and {@code load data} are {@link #OTHER}, and also an {@code INSERT}.
 *   <li>In a script, queries and writes come before {@code OTHER}: {@code set @t = 1; select ...}
 *       is a {@link #SELECT} that is also {@code OTHER}.
 * </ul>
 *
 * <p>A statement's {@linkplain ClassifiedQuery#tables() tables} are those that it names anywhere,
 * in joins and subqueries too. Aliases and the names that a {@code with} clause defines are not
 * tables.
 */
public enum QueryKind {
  /** Reads rows: {@code select}, {@code values}, {@code table}, {@code with ... select}. */
  SELECT,
  /**
   * Adds rows, also as an upsert or inside H2's {@code select ... from final table (insert ...)}.
   */
  INSERT,
  /** Changes rows, also as an upsert or from within a {@code with} clause or a block. */
  UPDATE,
  /** Removes rows, also from within a {@code with} clause. */
  DELETE,
  /** A {@code merge} or {@code upsert}, or MySQL's {@code replace}. */
  MERGE,
  /**
   * Calls a stored procedure: by {@code call}, {@code exec} or {@code execute}, or by its name in a
   * block.
   */
  CALL,
  /**
   * Only takes the next value of a sequence, or of a table that stands in for one. Assertions leave
   * these out unless they are asked for, since their number depends on how much of the current
   * block of ids earlier tests used up.
   */
  SEQUENCE,
  /** Anything else, such as DDL or {@code set}. */
  OTHER;

  /**
   * Classifies any text without parsing it.
   *
   * @param sql one statement, or several of which the first decides that is not {@link #OTHER}
   * @return its kind
   */
  public static QueryKind of(String sql) {
    return valueOf(ClassifiedSql.of(Objects.requireNonNull(sql, "sql")).kind().name());
  }
}
