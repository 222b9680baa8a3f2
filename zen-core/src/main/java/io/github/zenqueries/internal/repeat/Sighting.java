package io.github.zenqueries.internal.repeat;

import io.github.zenqueries.Fix;
import io.github.zenqueries.Origin;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement that is running on this thread, as a {@link RepeatSearch} is shown it. The last three
 * methods are slow, and are asked only about SQL that has run before.
 */
public interface Sighting {
  String sql();

  /** Whether the database reads quotes by MySQL's rules. */
  boolean isMySql();

  List<@Nullable Object> parameters();

  String dataSource();

  /** Innermost first. */
  List<StackFrame> frames();

  Origin origin();

  /** For a lazy load, the edit that would load it ahead. */
  @Nullable Fix fix();
}
