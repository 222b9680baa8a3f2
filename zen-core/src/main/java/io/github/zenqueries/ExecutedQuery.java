package io.github.zenqueries;

import io.github.zenqueries.internal.stack.CallStack;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One execution that reached the driver. A batch is one execution. */
public final class ExecutedQuery {
  private final String sql;
  private final int batchSize;
  private final List<List<@Nullable Object>> parameters;
  private final Duration duration;
  private final List<String> dataSources;
  private final @Nullable Exception failure;
  private final Origin origin;
  private final @Nullable Fix fix;
  private final Throwable stack = new Throwable();

  ExecutedQuery(
      String sql,
      int batchSize,
      List<List<@Nullable Object>> parameters,
      Duration duration,
      List<String> dataSources,
      @Nullable Exception failure,
      Origin origin,
      @Nullable Fix fix) {
    this.sql = sql;
    this.batchSize = batchSize;
    this.parameters = List.copyOf(parameters);
    this.duration = duration;
    this.dataSources = List.copyOf(dataSources);
    this.failure = failure;
    this.origin = origin;
    this.fix = fix;
  }

  /** The SQL. The entries of a plain {@link Statement}'s batch are joined by ";\n". */
  public String sql() {
    return sql;
  }

  /**
   * The values bound while something was listening, in order. For a batch, those of its first
   * entry.
   */
  public List<@Nullable Object> parameters() {
    return parameters.isEmpty() ? List.of() : parameters.get(0);
  }

  /**
   * The bound values of each entry of a batch, up to the first 1,000. Empty if this is no batch.
   */
  public List<List<@Nullable Object>> batchParameters() {
    return batchSize == 0 ? List.of() : parameters;
  }

  /** The number of entries in the batch, or 0 if this is no batch. */
  public int batchSize() {
    return batchSize;
  }

  /** The time spent in the driver's execute method. */
  public Duration duration() {
    return duration;
  }

  /** The name of the guarded DataSource nearest to the database. */
  public String dataSource() {
    return dataSources.get(dataSources.size() - 1);
  }

  /**
   * Every guarded DataSource that the statement passed, outermost first: a router, then its pool.
   */
  public List<String> dataSources() {
    return dataSources;
  }

  /** What the driver threw. */
  public Optional<Exception> failure() {
    return Optional.ofNullable(failure);
  }

  /** Where it came from and what caused it. */
  public Origin origin() {
    return origin;
  }

  /** For a lazy load, the edit that would load it ahead. */
  public Optional<Fix> fix() {
    return Optional.ofNullable(fix);
  }

  /** The stack that ran it. */
  public List<StackTraceElement> stackTrace() {
    return CallStack.withoutOwnTop(stack.getStackTrace());
  }

  /** The SQL alone, since bound values must not slip into a log. */
  @Override
  public String toString() {
    return sql;
  }
}
