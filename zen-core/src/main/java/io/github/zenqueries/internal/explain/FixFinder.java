package io.github.zenqueries.internal.explain;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.internal.lazy.EntityReader;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.lazy.Reference;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.scope.OpenScope;
import io.github.zenqueries.internal.site.PlaceAndCause;
import io.github.zenqueries.internal.stack.Caller;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fix for one statement. For a lazy load it is a call of {@code Zen.prefetch}, if {@link
 * PathFinder} finds a path. Otherwise it is a sentence, such as "run the query in the controller".
 */
public final class FixFinder {
  private static final Set<String> MAPPED =
      Set.of(
          "jakarta.persistence.Entity",
          "jakarta.persistence.MappedSuperclass",
          "jakarta.persistence.Embeddable");

  /** The fix for a statement outside any template or body, or one whose explanation has failed. */
  public static final FixData GENERAL =
      FixData.inWords(
          null,
          "run the query before queries are disabled, or inside Zen.queriesDangerouslyEnabled()");

  private final PlaceAndCause placeAndCause;
  private final @Nullable OpenScope innermost;
  private final @Nullable ModelSource source = Adapter.innermost(ModelSource.class);

  private FixFinder(PlaceAndCause placeAndCause, @Nullable OpenScope innermost) {
    this.placeAndCause = placeAndCause;
    this.innermost = innermost;
  }

  public static FixData on(PlaceAndCause placeAndCause, @Nullable OpenScope innermost) {
    FixFinder finder = new FixFinder(placeAndCause, innermost);
    LazyLoad load = placeAndCause.clues().load();
    if (load == null) {
      return finder.moveTheQuery();
    }
    FixData prefetch =
        Log.attempt("Could not find the path to a lazy load", () -> finder.prefetch(load));
    return prefetch != null ? prefetch : finder.withoutAPath(load);
  }

  private @Nullable String method(@Nullable String attribute) {
    return source == null ? null : source.method(attribute);
  }

  private @Nullable FixData prefetch(LazyLoad load) {
    EntityReader reader = load.reader();
    PathFinder.Found found = reader == null ? null : finder(reader).find(load, placeAndCause);
    if (found == null) {
      return null;
    }
    Root root = found.root();
    return new FixData(
        method(root == null ? null : root.attribute()),
        root == null ? null : root.name(),
        found.entity(),
        found.loads().stream().map(this::step).toList(),
        null);
  }

  private FixData.Step step(PrefetchStep load) {
    FetchPath path = load.path();
    return new FixData.Step(path.text(), path.joinable(), isCounted(path), load.statements());
  }

  /**
   * The finder that the loads of one view or body share. It is kept on the scope of the {@link
   * ModelSource}, or without one on the outermost scope.
   */
  private PathFinder finder(EntityReader reader) {
    for (OpenScope scope = innermost; scope != null; scope = scope.outer()) {
      if (scope.adapter() == source || (source == null && scope == scope.outermost())) {
        return scope.attach(reader, PathFinder.class, () -> new PathFinder(source, reader));
      }
    }
    return new PathFinder(null, reader);
  }

  /** Whether the expression only counts the collection, as {@code order.items.size()} does. */
  private boolean isCounted(FetchPath path) {
    String name = "\\b" + Pattern.quote(path.text().substring(path.text().lastIndexOf('.') + 1));
    return !path.joinable()
        && Pattern.compile(
                name
                    + "(\\(\\))?\\??\\.(size|empty|isEmpty)\\b"
                    + "|(\\b(size|length|isEmpty)\\(|\\bempty\\s)[\\s\\w.?]*"
                    + name
                    + "\\b(?![.\\[])")
            .matcher(placeAndCause.clues().mentioned())
            .find();
  }

  private FixData withoutAPath(LazyLoad load) {
    List<String> associations = placeAndCause.associations();
    String what = associations.isEmpty() ? "it" : String.join(" or ", associations);
    String method = method(null);
    if (load.library() == LazyLoad.Library.HIBERNATE
        && load.observed()
        && associations.size() == 1) {
      FixData.Step step = new FixData.Step(Reference.attributeOf(what), false, false, 1);
      return new FixData(method, null, Reference.entityOf(what), List.of(step), null);
    }
    return FixData.inWords(
        method,
        switch (load.library()) {
          case MYBATIS ->
              "load "
                  + what
                  + " with its owners: join its table in the mapper's select, and map it with a nested resultMap";
          case ECLIPSELINK ->
              "load "
                  + what
                  + " with its owners: "
                  + (associations.size() == 1
                      ? "add left join fetch e."
                          + Reference.attributeOf(what)
                          + " to the query that selects each "
                          + Reference.entityOf(what)
                          + " e"
                      : "add left join fetch to their query");
          case HIBERNATE ->
              "load "
                  + what
                  + " before queries are disabled: Zen.fetch(...), or find it instead of taking a reference";
          case ENVERS, OTHER -> "load " + what + " before queries are disabled: Zen.fetch(...)";
        });
  }

  private FixData moveTheQuery() {
    if (!placeAndCause.clues().hasPosition()) {
      return GENERAL;
    }
    String method = method(null);
    Caller caller = placeAndCause.caller();
    String type = caller == null ? null : caller.frame().getClassName();
    return FixData.inWords(
        method,
        (method == null ? "run the query in the controller" : "run the query there")
            + " and pass its result to the "
            + (placeAndCause.clues().endpoint() != null ? "response body" : "view")
            + (type == null || isEntity(type) ? "" : ", or let it through with zen.allow=" + type));
  }

  /** Allowing an entity would hide every lazy load behind its getters. */
  private boolean isEntity(String className) {
    return placeAndCause.clues().stack().frames().stream()
        .map(StackWalker.StackFrame::getDeclaringClass)
        .filter(type -> type.getName().equals(className))
        .flatMap(type -> Stream.of(type.getAnnotations()))
        .anyMatch(annotation -> MAPPED.contains(annotation.annotationType().getName()));
  }
}
