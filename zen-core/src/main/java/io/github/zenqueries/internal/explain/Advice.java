package io.github.zenqueries.internal.explain;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.internal.lazy.EntityReader;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.lazy.Reference;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.scope.OpenScope;
import io.github.zenqueries.internal.site.Diagnosis;
import io.github.zenqueries.internal.stack.Caller;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the remedy that suits the cause of a statement. */
public final class Advice {
  private static final Set<String> MAPPED =
      Set.of(
          "jakarta.persistence.Entity",
          "jakarta.persistence.MappedSuperclass",
          "jakarta.persistence.Embeddable");

  /** For a statement whose explanation has failed. */
  public static final Remedy GENERAL =
      Remedy.inWords(
          null,
          "run the query before queries are disabled, or inside Zen.queriesDangerouslyEnabled()");

  private final Diagnosis diagnosis;
  private final @Nullable OpenScope innermost;
  private final @Nullable ModelSource source = Adapter.innermost(ModelSource.class);

  private Advice(Diagnosis diagnosis, @Nullable OpenScope innermost) {
    this.diagnosis = diagnosis;
    this.innermost = innermost;
  }

  public static Remedy on(Diagnosis diagnosis, @Nullable OpenScope innermost) {
    Advice advice = new Advice(diagnosis, innermost);
    LazyLoad load = diagnosis.clues().load();
    if (load == null) {
      return advice.moveTheQuery();
    }
    Remedy prefetch =
        Log.attempt("Could not find the path to a lazy load", () -> advice.prefetch(load));
    return prefetch != null ? prefetch : advice.withoutAPath(load);
  }

  private @Nullable String method(@Nullable String attribute) {
    return source == null ? null : source.method(attribute);
  }

  private @Nullable Remedy prefetch(LazyLoad load) {
    EntityReader reader = load.reader();
    PathFinder.Found found = reader == null ? null : finder(reader).find(load, diagnosis);
    if (found == null) {
      return null;
    }
    Root root = found.root();
    return new Remedy(
        method(root == null ? null : root.attribute()),
        root == null ? null : root.name(),
        found.entity(),
        found.loads().stream().map(this::step).toList(),
        null);
  }

  private Remedy.Step step(Load load) {
    FetchPath path = load.path();
    return new Remedy.Step(path.text(), path.joinable(), isCounted(path), load.statements());
  }

  /** It lives as long as the model, or without one as long as the outermost scope. */
  private PathFinder finder(EntityReader reader) {
    for (OpenScope scope = innermost; scope != null; scope = scope.outer()) {
      if (scope.adapter() == source || (source == null && scope == scope.outermost())) {
        return scope.attach(reader, PathFinder.class, () -> new PathFinder(source, reader));
      }
    }
    return new PathFinder(null, reader);
  }

  private boolean isCounted(FetchPath path) {
    String name = "\\b" + Pattern.quote(path.text().substring(path.text().lastIndexOf('.') + 1));
    return !path.joinable()
        && Pattern.compile(
                name
                    + "(\\(\\))?\\??\\.(size|empty|isEmpty)\\b"
                    + "|(\\b(size|length|isEmpty)\\(|\\bempty\\s)[\\s\\w.?]*"
                    + name
                    + "\\b(?![.\\[])")
            .matcher(diagnosis.clues().mentioned())
            .find();
  }

  private Remedy withoutAPath(LazyLoad load) {
    List<String> associations = diagnosis.associations();
    String what = associations.isEmpty() ? "it" : String.join(" or ", associations);
    String method = method(null);
    if (load.library() == LazyLoad.Library.HIBERNATE
        && load.observed()
        && associations.size() == 1) {
      Remedy.Step step = new Remedy.Step(Reference.attributeOf(what), false, false, 1);
      return new Remedy(method, null, Reference.entityOf(what), List.of(step), null);
    }
    return Remedy.inWords(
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

  private Remedy moveTheQuery() {
    if (!diagnosis.clues().hasPosition()) {
      return GENERAL;
    }
    String method = method(null);
    Caller caller = diagnosis.caller();
    String type = caller == null ? null : caller.frame().getClassName();
    return Remedy.inWords(
        method,
        (method == null ? "run the query in the controller" : "run the query there")
            + " and pass its result to the "
            + (diagnosis.clues().endpoint() != null ? "response body" : "view")
            + (type == null || isEntity(type) ? "" : ", or let it through with zen.allow=" + type));
  }

  /** Allowing an entity would hide every lazy load behind its getters. */
  private boolean isEntity(String className) {
    return diagnosis.clues().stack().frames().stream()
        .map(StackWalker.StackFrame::getDeclaringClass)
        .filter(type -> type.getName().equals(className))
        .flatMap(type -> Stream.of(type.getAnnotations()))
        .anyMatch(annotation -> MAPPED.contains(annotation.annotationType().getName()));
  }
}
