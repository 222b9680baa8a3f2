package io.github.zenqueries.junit;

import io.github.zenqueries.junit.internal.sql.ClassifiedSql;
import java.util.Objects;

/** What a statement does, whichever word it starts with. */
public enum QueryKind {
  /** Reads rows: {@code select}, {@code values}, {@code with ... select}. */
  SELECT,
  /**
   * Adds rows, also as an upsert or inside H2's {@code select ... from final table (insert ...)}.
   */
  INSERT,
  /** Changes rows, also as an upsert or from within a {@code with} clause or a block. */
  UPDATE,
  /** Removes rows, also from within a {@code with} clause. */
  DELETE,
  /** A {@code merge}, or MySQL's {@code replace}. */
  MERGE,
  /** Calls a stored procedure. */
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
   * @param sql one statement, or several of which the first decides; in a block, the first that is
   *     not flow control
   * @return its kind
   */
  public static QueryKind of(String sql) {
    return valueOf(ClassifiedSql.of(Objects.requireNonNull(sql, "sql")).kind().name());
  }
}
