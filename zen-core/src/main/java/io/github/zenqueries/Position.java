package io.github.zenqueries;

import io.github.zenqueries.internal.scope.GuardWork;
import io.github.zenqueries.internal.text.OneLine;
import java.io.Serializable;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** A place in a template, {@code menu.html:14}, or in a response body, {@code orders[0].items}. */
public final class Position implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final int line;
  private final transient @Nullable Callable<String> source;

  /**
   * For adapters.
   *
   * @param line counted from 1; 0 if unknown
   * @param source reads the template's text; it is kept, so it must not hold on to a request
   */
  public Position(String name, int line, @Nullable Callable<String> source) {
    this.name = OneLine.of(name, 300);
    this.line = Math.max(line, 0);
    this.source = source;
  }

  /** The template, the view name or the property path. */
  public String name() {
    return name;
  }

  /** The line, counted from 1, or 0 where there is none. */
  public int line() {
    return line;
  }

  /** Reads the template as it is now. Empty if that fails or would take a query. */
  public Optional<String> source() {
    if (source == null) {
      return Optional.empty();
    }
    try (Scope scope = GuardWork.DESCRIBING.enter()) {
      return Optional.ofNullable(source.call());
    } catch (Exception unreadable) {
      return Optional.empty();
    }
  }

  @Override
  public String toString() {
    return line == 0 ? name : name + ":" + line;
  }
}
