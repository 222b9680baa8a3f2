package io.github.zenqueries.internal.site;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Description.Spot;
import io.github.zenqueries.Position;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.scope.Route;
import io.github.zenqueries.internal.stack.CallStack;
import io.github.zenqueries.internal.stack.Caller;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the open adapters have said about one statement. The first position and the first lazy load
 * stand. What is slow to find out is asked for only when it is needed, and once.
 */
public final class Clues {
  private final CallStack stack;
  private Route route = Route.NONE;
  private @Nullable String template;
  private @Nullable Supplier<List<Spot>> spotSource;
  private @Nullable List<Spot> spots;
  private Supplier<List<Position>> includers = List::of;
  private @Nullable String endpoint;
  private @Nullable String shape;
  private @Nullable LazyLoad load;
  private @Nullable Function<String, @Nullable Object> variables;
  private List<?> owners = List.of();
  private @Nullable StackTraceElement method;

  public Clues(CallStack stack) {
    this.stack = stack;
  }

  /** If {@code name} is null, the template is that of the spot which turns out to be running. */
  public void setTemplate(
      @Nullable String name,
      Supplier<List<Spot>> candidates,
      Supplier<List<Position>> includedFrom) {
    if (!hasPosition()) {
      template = name;
      spotSource = candidates;
      includers = includedFrom;
    }
  }

  public void setBody(String endpoint, String path, String shape) {
    if (!hasPosition()) {
      this.endpoint = endpoint;
      this.shape = shape;
      spotSource =
          () -> List.of(new Spot(new Position(path.isEmpty() ? endpoint : path, 0, null), null));
    }
  }

  public void setLoad(@Nullable LazyLoad load) {
    this.load = this.load == null ? load : this.load;
  }

  public void setVariables(Function<String, @Nullable Object> variables) {
    this.variables = this.variables == null ? variables : this.variables;
  }

  public void setOwners(List<?> innermostFirst) {
    owners = owners.isEmpty() ? innermostFirst : owners;
  }

  public void setMethod(StackTraceElement method) {
    this.method = this.method == null ? method : this.method;
  }

  /** Adapters are added from the innermost to the outermost. */
  public void addRouteOf(Adapter adapter) {
    route = route.within(adapter);
  }

  public Route route() {
    return route;
  }

  public CallStack stack() {
    return stack;
  }

  public boolean hasPosition() {
    return spotSource != null;
  }

  /**
   * Such as {@code menu.html} or {@code GET /orders orders[].items}. Null in plain Java, and where
   * only the spots tell the template.
   */
  public @Nullable String place() {
    return endpoint != null ? endpoint + " " + shape : template;
  }

  /** Whether a body's serializer has shown neither its path nor an object that it is writing. */
  public boolean lacksPath() {
    return "".equals(shape) && owners.isEmpty();
  }

  /** The expressions that may be running. */
  public List<Spot> spots() {
    if (spots == null) {
      spots =
          spotSource == null
              ? List.of()
              : Log.attempt("Could not find a statement's expression", spotSource, List.of());
      if (spots.isEmpty() && template != null) {
        spots = List.of(new Spot(new Position(template, 0, null), null));
      }
    }
    return spots;
  }

  /**
   * The running expressions, such as {@code ${item.bakedBy.name}}, or the last name of a JSON path.
   */
  public String mentioned() {
    return shape != null
        ? shape.substring(shape.lastIndexOf('.') + 1)
        : spots().stream()
            .map(Spot::expression)
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" "));
  }

  /** Like {@link #mentioned()}, but with the whole JSON path. */
  public String read() {
    return shape != null ? shape : mentioned();
  }

  public List<Position> includers() {
    return Log.attempt("Could not find what includes a template", includers, List.of());
  }

  public @Nullable String endpoint() {
    return endpoint;
  }

  public @Nullable LazyLoad load() {
    return load;
  }

  @Nullable Object variable(String name) {
    return variables == null ? null : variables.apply(name);
  }

  List<?> owners() {
    return owners;
  }

  /** The method to blame if no application frame is found. */
  public @Nullable Caller guardedMethod() {
    return method == null ? null : new Caller(method, null);
  }
}
