package io.github.zenqueries;

import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.site.PlaceAndCause;
import io.github.zenqueries.internal.stack.Caller;
import io.github.zenqueries.internal.text.OneLine;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where a statement came from and what caused it. {@link #toString()} says both in one line.
 *
 * <p>Finding it runs no SQL and calls no entity's {@code toString}. If that fails, the query is
 * still refused, with what is known.
 *
 * <p>Where several associations hold one proxy, the expression's variables or the objects being
 * written tell which was read. In plain Java, in FreeMarker and JTE, and in the branches of a
 * conditional expression, all of them may be listed.
 *
 * <p>FreeMarker gives the macro calls and includes that led to a line, and the expression only for
 * a lazy load with one possible association. JTE gives the template calls and content blocks, but
 * no expression and no source. A JTE view that a JSP includes gets the JSP's line.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc does take it on a class
public final class Origin implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The innermost position, then those that include it. */
  private final List<Position> positions;

  private final @Nullable String expression;
  private final @Nullable String endpoint;
  private final @Nullable String lazyEntity;
  private final List<String> associations;
  private final @Nullable Caller caller;

  /** Null unless this is the origin of a repeat. */
  final @Nullable Repetition repetition;

  Origin(PlaceAndCause placeAndCause, List<Position> positions, @Nullable String expression) {
    String written = placeAndCause.clues().endpoint();
    LazyLoad load = placeAndCause.clues().load();
    this.positions = positions;
    this.expression = expression;
    this.endpoint = written == null ? null : OneLine.of(written, 300);
    this.lazyEntity = load == null ? null : load.entity();
    this.associations = List.copyOf(placeAndCause.associations());
    this.caller = placeAndCause.caller();
    this.repetition = null;
  }

  private Origin(
      Origin one, Repetition repetition, List<String> associations, @Nullable String endpoint) {
    this.positions = one.positions;
    this.expression = one.expression;
    this.endpoint = endpoint == null ? null : OneLine.of(endpoint, 300);
    this.lazyEntity = repetition.cause().equals(one.cause()) ? one.lazyEntity : null;
    this.associations = associations;
    this.caller = one.caller;
    this.repetition = repetition;
  }

  /** The origin of a repeat that this statement is one execution of. */
  Origin ofRepeat(Repetition repetition, List<String> associations, @Nullable String endpoint) {
    return new Origin(this, repetition, associations, endpoint);
  }

  /** The template line, view name or JSON path. Empty in plain Java: see {@link #caller()}. */
  public Optional<Position> position() {
    return positions.stream().findFirst();
  }

  /** The fragments, layouts, tags and pages that include the position, innermost first. */
  public List<Position> includedFrom() {
    return positions.stream().skip(1).toList();
  }

  /** The template expression. If it could be one of several, they are joined by "or". */
  public Optional<String> expression() {
    return Optional.ofNullable(expression);
  }

  /**
   * The endpoint whose response body was being written, or whose request has the repeat, such as
   * {@code GET /orders/{id}}.
   */
  public Optional<String> endpoint() {
    return Optional.ofNullable(endpoint);
  }

  /** Whether a proxy, a collection or a column was being loaded lazily. */
  public boolean isLazyLoad() {
    return lazyEntity != null;
  }

  /**
   * The association being loaded, as {@code Entity.attribute}. There are several if it could be any
   * of them, and none if it is unknown or this is no load of an association.
   */
  public List<String> associations() {
    return associations;
  }

  /** The application code nearest to the statement. Empty if a template or framework ran it. */
  public Optional<StackTraceElement> caller() {
    return Optional.ofNullable(caller).map(Caller::frame);
  }

  /**
   * For a repeat, the application's line that set it off, such as {@code Boxes.findAll, called by
   * Catalogue.summaries(Catalogue.java:31)}.
   */
  public Optional<String> trigger() {
    return Optional.ofNullable(repetition).map(Repetition::trigger).filter(line -> !line.isEmpty());
  }

  /**
   * The cause in words: "lazy load of Pizza.toppings", "query by ...", or "unknown". That of a
   * repeat may also be "eager load of Box.maker" or "select before each save of Box".
   */
  public String cause() {
    if (repetition != null) {
      return repetition.cause();
    }
    if (!associations.isEmpty()) {
      return "lazy load of " + String.join(" or ", associations);
    }
    if (lazyEntity != null) {
      return "lazy load of " + lazyEntity + " (association unknown)";
    }
    return caller == null ? "unknown" : "query by " + caller;
  }

  /** Continues the sentence "Query refused". */
  String circumstance() {
    if (positions.isEmpty()) {
      return caller == null ? "" : " at " + caller.frame();
    }
    Position position = positions.get(0);
    if (endpoint != null) {
      return " while writing "
          + position
          + (position.name().equals(endpoint) ? "" : " (" + endpoint + ")");
    }
    String includers =
        includedFrom().stream().map(Position::toString).collect(Collectors.joining(", from "));
    return " while rendering "
        + position
        + (includers.isEmpty() ? "" : " (included from " + includers + ")");
  }

  @Override
  public String toString() {
    if (!positions.isEmpty()) {
      return cause() + ", " + positions.get(0);
    }
    return isLazyLoad() && caller != null ? cause() + ", " + caller.frame() : cause();
  }
}
