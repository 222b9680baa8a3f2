package io.github.zenqueries;

import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.scope.Route;
import io.github.zenqueries.internal.site.Clues;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Adapter} tells about one statement. Inner adapters speak first, and the first
 * position and the first lazy load stand. It is valid only during {@link Adapter#describe}, and in
 * the suppliers given to it.
 */
public final class Description {
  /**
   * A position and the expression there.
   *
   * @param expression null if unknown
   */
  public record Spot(Position position, @Nullable String expression) {}

  private final Clues clues;

  Description(Clues clues) {
    this.clues = clues;
  }

  /** The stack behind the statement, innermost first. It is walked when a frame is first read. */
  public List<StackWalker.StackFrame> frames() {
    return clues.stack().frames();
  }

  /** Whether an inner adapter has given the position already. */
  public boolean hasPosition() {
    return clues.hasPosition();
  }

  /**
   * Says that a template is being rendered.
   *
   * @param candidates the expressions that may be running; the association narrows them down
   * @param includedFrom innermost first
   */
  public void template(List<Spot> candidates, List<Position> includedFrom) {
    List<Spot> spots = List.copyOf(candidates);
    List<Position> includers = List.copyOf(includedFrom);
    if (!spots.isEmpty()) {
      clues.setTemplate(null, () -> spots, () -> includers);
    }
  }

  /**
   * Like {@link #template(List, List)}, where the details are slow to find. They are asked for only
   * to explain a violation, or to choose between associations.
   *
   * @param name the template, which is the place of the {@link Site}
   */
  public void template(
      String name, Supplier<List<Spot>> candidates, Supplier<List<Position>> includedFrom) {
    clues.setTemplate(Objects.requireNonNull(name, "name"), candidates, includedFrom);
  }

  /**
   * Says that a response body is being written.
   *
   * @param endpoint method and URL pattern
   * @param path the property path; empty if unknown
   * @param shape the same path without indexes and map keys
   */
  public void body(String endpoint, String path, String shape) {
    clues.setBody(endpoint, path, shape);
  }

  /**
   * Gives the template's variables by name. Where several associations hold one proxy, they tell
   * which the expression was reading.
   */
  public void variables(Function<String, @Nullable Object> lookUp) {
    clues.setVariables(Objects.requireNonNull(lookUp, "lookUp"));
  }

  /** Does the same for a body: gives the objects that are being written, innermost first. */
  public void owners(List<?> innermostFirst) {
    clues.setOwners(new ArrayList<>(innermostFirst));
  }

  /**
   * Says that an entity or one of its collections is being loaded lazily.
   *
   * @param candidates associations as {@code Entity.attribute}; the position narrows them down
   * @param observed false if they come from the mapping alone, and so count only where the position
   *     mentions them
   */
  public void lazyLoad(String entity, List<String> candidates, boolean observed) {
    clues.setLoad(LazyLoad.named(LazyLoad.Library.OTHER, entity, candidates, observed));
  }

  /** Names the method to blame if no application frame is found, as for a flush at commit. */
  public void method(Class<?> type, String name) {
    clues.setMethod(new StackTraceElement(type.getName(), name, null, -1));
  }

  /**
   * Names the URL path being served.
   *
   * @deprecated Implement {@link Adapter#requestPath()}.
   */
  @Deprecated
  public void route(String path) {
    clues.addRouteOf(new Route(path, false));
  }

  /**
   * Asks that a violation be reported but not refused.
   *
   * @deprecated Implement {@link Adapter#reportsOnly()}.
   */
  @Deprecated
  public void reportOnly() {
    clues.addRouteOf(new Route(null, true));
  }

  /**
   * Does nothing.
   *
   * @deprecated Every statement is described afresh.
   */
  @Deprecated
  public void repeatable() {}
}
