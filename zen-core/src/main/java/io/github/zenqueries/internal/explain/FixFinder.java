package io.github.zenqueries.internal.explain;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.internal.lazy.EntityReader;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.lazy.Reference;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.scope.OpenScope;
import io.github.zenqueries.internal.site.PlaceAndCause;
import io.github.zenqueries.internal.stack.ApplicationCode;
import io.github.zenqueries.internal.stack.Caller;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fix for one statement. For a lazy load it is a {@link PrefetchFix}, if {@link
 * PathFinder} finds a path. Otherwise it is a sentence, such as "run the query in the controller".
 */
public final class FixFinder {
  /** The fix for a statement outside any template or body, or one whose explanation has failed. */
  public static final FixData GENERAL =
      new WordedFix(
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

  private @Nullable String method() {
    return source == null ? null : source.method();
  }

  private @Nullable FixData prefetch(LazyLoad load) {
    EntityReader reader = load.reader();
    if (reader == null) {
      return null;
    }
    PathFinder.Found found =
        shared(reader, PathFinder.class, () -> new PathFinder(source, reader))
            .find(load, placeAndCause);
    if (found == null) {
      return null;
    }
    Root.Name root = found.root() == null ? null : found.root().name();
    String rootPath = root == null ? null : root.path();
    PrefetchFix fix =
        new PrefetchFix(
            method(),
            root == null ? null : root.java(),
            found.entity(),
            steps(found.loads(), root),
            Objects.requireNonNullElse(rootPath, ""),
            null);
    // Hibernate can load in a session of its own, where the roots' session has closed.
    boolean detached =
        found.example() != null
            && load.session() != null
            && !reader.isManaged(found.example(), load.session());
    PrefetchAnnotation existing =
        source == null || rootPath == null || detached ? null : source.annotation();
    return existing == null ? fix : fix.through(existing);
  }

  private List<PrefetchFix.Step> steps(List<PrefetchStep> loads, Root.@Nullable Name root) {
    Reading reading = new Reading(placeAndCause.clues());
    String layout = root == null ? null : reading.layoutThatReads(root.attribute());
    List<PrefetchFix.Step> steps = new ArrayList<>();
    for (PrefetchStep load : loads) {
      FetchPath path = load.path();
      String text = path.text();
      String tree = path.textOfTree();
      steps.add(
          new PrefetchFix.Step(
              text,
              tree.equals(text) || reading.stopsAtAFixedDepth(placeAndCause.associations())
                  ? text
                  : tree,
              path.joinable(),
              !path.joinable() && reading.onlyCounts(text.substring(text.lastIndexOf('.') + 1)),
              layout,
              load.statements()));
    }
    return steps;
  }

  /**
   * An object that the statements of one view or body share. It is kept on the scope of the {@link
   * ModelSource}, or without one on the outermost scope.
   */
  private <T> T shared(Object key, Class<T> type, Supplier<T> initial) {
    for (OpenScope scope = innermost; scope != null; scope = scope.outer()) {
      if (scope.adapter() == source || (source == null && scope == scope.outermost())) {
        return scope.attach(key, type, initial);
      }
    }
    return initial.get();
  }

  private FixData withoutAPath(LazyLoad load) {
    List<String> associations = placeAndCause.associations();
    String what = associations.isEmpty() ? "it" : String.join(" or ", associations);
    String method = method();
    if (load.library() == LazyLoad.Library.HIBERNATE
        && load.observed()
        && associations.size() == 1) {
      String path = Reference.attributeOf(what);
      PrefetchFix.Step step = new PrefetchFix.Step(path, path, false, false, null, 1);
      return new PrefetchFix(method, null, Reference.entityOf(what), List.of(step), "", null);
    }
    return new WordedFix(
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
    String method = method();
    Caller caller = placeAndCause.caller();
    String allow =
        caller == null || isEntity(caller.frame().getClassName())
            ? null
            : caller.frame().getClassName()
                + "#"
                + Caller.writtenName(caller.frame().getMethodName());
    return new WordedFix(
        method,
        (method == null ? "run the query in the controller" : "run the query there")
            + " and pass its result to the "
            + (placeAndCause.clues().endpoint() != null ? "response body" : "view"),
        allow,
        allow != null && shared(allow, AtomicBoolean.class, AtomicBoolean::new).getAndSet(true));
  }

  /** Allowing an entity would hide every lazy load behind its getters. */
  private boolean isEntity(String className) {
    return placeAndCause.clues().stack().frames().stream()
        .map(StackWalker.StackFrame::getDeclaringClass)
        .filter(type -> type.getName().equals(className))
        .anyMatch(ApplicationCode::isMapped);
  }
}
