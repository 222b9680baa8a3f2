package io.github.zenqueries;

import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.scope.GuardWork;
import io.github.zenqueries.internal.scope.OpenScope;
import io.github.zenqueries.internal.stack.CallStack;
import io.github.zenqueries.internal.stack.Caller;
import io.github.zenqueries.internal.text.OneLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Collects what the open {@link Adapter}s know about one statement. Inner adapters speak first, and
 * the first position and the first lazy load stand.
 */
public final class Description {
  /**
   * A position and the expression there.
   *
   * @param expression null if unknown
   */
  public record Spot(Position position, @Nullable String expression) {}

  private final CallStack stack;
  private List<Spot> spots = List.of();
  private List<Position> includers = List.of();
  private @Nullable String endpoint;
  private @Nullable String place;
  private @Nullable String mentioned;
  private @Nullable String lazyEntity;
  private List<String> associations = List.of();
  private boolean associationsObserved;
  private @Nullable StackTraceElement method;
  private @Nullable String route;
  private boolean reportOnly;
  private boolean repeatable;

  private Description(CallStack stack) {
    this.stack = stack;
  }

  /** Asks every open adapter. One that fails costs its facts, not the verdict. */
  static Description of(@Nullable OpenScope innermost, CallStack stack) {
    Description description = new Description(stack);
    try (Scope describing = GuardWork.DESCRIBING.enter()) {
      for (OpenScope scope = innermost; scope != null; scope = scope.outer()) {
        try {
          scope.adapter().describe(description);
        } catch (RuntimeException | LinkageError e) {
          Log.debug("Could not describe a statement in full", e);
        }
      }
    }
    return description;
  }

  /** The stack behind the statement, innermost first. */
  public List<StackWalker.StackFrame> frames() {
    return stack.frames();
  }

  /** Whether an inner adapter has given the position already. */
  public boolean hasPosition() {
    return !spots.isEmpty();
  }

  /**
   * Says that a template is being rendered.
   *
   * @param candidates the expressions that may be running; the association narrows them down
   * @param includedFrom innermost first
   */
  public void template(List<Spot> candidates, List<Position> includedFrom) {
    if (!hasPosition()) {
      spots = List.copyOf(candidates);
      includers = List.copyOf(includedFrom);
      mentioned =
          candidates.stream()
              .map(Spot::expression)
              .filter(Objects::nonNull)
              .collect(Collectors.joining(" "));
    }
  }

  /**
   * Says that a response body is being written.
   *
   * @param endpoint method and URL pattern
   * @param path the property path; empty if unknown
   * @param shape the same path without indexes and map keys
   */
  public void body(String endpoint, String path, String shape) {
    if (!hasPosition()) {
      this.endpoint = OneLine.of(endpoint, 300);
      spots = List.of(new Spot(new Position(path.isEmpty() ? endpoint : path, 0, null), null));
      place = endpoint + " " + shape;
      mentioned = shape.substring(shape.lastIndexOf('.') + 1);
    }
  }

  /**
   * Says that an entity or one of its collections is being loaded lazily.
   *
   * @param candidates associations as {@code Entity.attribute}; the position narrows them down
   * @param observed false if they come from the mapping alone, and so count only where the position
   *     mentions them
   */
  public void lazyLoad(String entity, List<String> candidates, boolean observed) {
    if (lazyEntity == null) {
      lazyEntity = entity;
      associations = List.copyOf(candidates);
      associationsObserved = observed;
    }
  }

  /** Names the method to blame if no application frame is found, as for a flush at commit. */
  public void method(Class<?> type, String name) {
    if (method == null) {
      method = new StackTraceElement(type.getName(), name, null, -1);
    }
  }

  /** Names the URL path being served. The outermost stands: it is the one before any forward. */
  public void route(String path) {
    route = path;
  }

  @Nullable String route() {
    return route;
  }

  /** Asks that a violation be reported but not refused. */
  public void reportOnly() {
    reportOnly = true;
  }

  boolean isReportOnly() {
    return reportOnly;
  }

  /**
   * Promises that the position follows from {@link Adapter#fingerprint()}, so that a lazy load
   * repeated there need not be described again.
   */
  public void repeatable() {
    repeatable = true;
  }

  boolean isRepeatable() {
    return repeatable && lazyEntity != null;
  }

  /** The place of the site, where it is not the position's name. */
  @Nullable String place() {
    return place;
  }

  Origin origin() {
    List<String> named =
        associations.stream().filter(association -> mentions(mentioned, association)).toList();
    List<String> loaded = named.isEmpty() && associationsObserved ? associations : named;
    Caller caller = Caller.find(stack.sinceInnermostAdapter());
    List<Spot> running = narrowed(spots, loaded);
    if (caller != null) {
      running = narrowed(running, List.of(caller.frame().getMethodName()));
    }

    List<Position> positions = new ArrayList<>(includers);
    if (!running.isEmpty()) {
      positions.add(0, running.get(0).position());
    }
    String expression =
        running.stream()
            .map(Spot::expression)
            .filter(Objects::nonNull)
            .distinct()
            .collect(Collectors.joining(" or "));
    return new Origin(
        positions,
        expression.isEmpty() ? null : OneLine.of(expression, 500),
        endpoint,
        lazyEntity,
        loaded,
        caller == null && method != null ? new Caller(method, null) : caller);
  }

  /** The spots that mention one of the names, or all of them if none does. */
  private static List<Spot> narrowed(List<Spot> spots, List<String> names) {
    List<Spot> mentioning =
        spots.stream()
            .filter(spot -> names.stream().anyMatch(name -> mentions(spot.expression(), name)))
            .toList();
    return mentioning.isEmpty() ? spots : mentioning;
  }

  /** Whether the text holds the attribute or getter as a word, in either form or in snake case. */
  private static boolean mentions(@Nullable String text, String association) {
    if (text == null) {
      return false;
    }
    String attribute = association.substring(association.lastIndexOf('.') + 1).replace("_", "");
    StringBuilder word = new StringBuilder();
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      if (Character.isLetterOrDigit(c)) {
        word.append(c);
      } else if (c != '_' && !word.isEmpty()) {
        if (word.toString().equalsIgnoreCase(attribute)
            || word.toString().equalsIgnoreCase("get" + attribute)
            || attribute.equalsIgnoreCase("get" + word)) {
          return true;
        }
        word.setLength(0);
      }
    }
    return false;
  }
}
