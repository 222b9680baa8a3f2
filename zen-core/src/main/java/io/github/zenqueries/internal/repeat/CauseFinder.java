package io.github.zenqueries.internal.repeat;

import io.github.zenqueries.Fix;
import io.github.zenqueries.internal.explain.PathTexts;
import io.github.zenqueries.internal.lazy.EagerLoad;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.lazy.LazyLoads;
import io.github.zenqueries.internal.lazy.Reference;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.site.NormalSql;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Names the cause of a repeat and words its fix, while one of its executions is running. */
final class CauseFinder {
  private static final String BATCH_SIZE =
      "with no edit to the code, set hibernate.default_batch_fetch_size=100";

  private final Sighting select;
  private final Calls calls;

  private CauseFinder(Sighting select) {
    this.select = select;
    this.calls = Calls.of(select.frames());
  }

  /** A cause that cannot be named is given as a query. */
  static Cause of(Sighting select, Source.Kind kind, boolean varied) {
    CauseFinder finder = new CauseFinder(select);
    Cause named =
        Log.attempt(
            "Could not find the association behind a repeat",
            () ->
                switch (kind) {
                  case LAZY_LOAD -> finder.lazyLoad();
                  case EAGER_TO_ONE -> finder.eagerToOne();
                  case EAGER_COLLECTION -> finder.eagerCollection();
                  case MERGE -> finder.merge();
                  case QUERY, NEVER_A_REPEAT -> null;
                });
    return named != null ? named : finder.query(varied);
  }

  private @Nullable Cause lazyLoad() {
    Fix prefetch = select.fix();
    if (prefetch == null) {
      return null;
    }
    List<String> alternatives = new ArrayList<>(prefetch.alternatives());
    // Only a prefetch of Hibernate's entities has statements.
    if (prefetch.statements() > 0 && LazyLoads.couldBatch()) {
      alternatives.add(BATCH_SIZE + ". It does not serve owners from before a commit");
    }
    String where =
        prefetch
            .annotationTarget()
            .map(target -> "on " + target)
            .orElseGet(() -> in(prefetch.method().orElseGet(calls::withAllRows)));
    String edit = prefetch.edit().replace("before queries are disabled", "before the loop");
    return cause(
        select.origin().cause(),
        select.origin().associations(),
        new RepeatFix(where, edit, alternatives, prefetch.paths(), 1));
  }

  private Cause eagerToOne() {
    boolean byUniqueKey =
        Source.belowTheCall(select.frames()).stream()
            .anyMatch(frame -> frame.getMethodName().equals("loadByUniqueKey"));
    EagerLoad load = LazyLoads.eagerToOne(select.sql(), byUniqueKey);
    if (load == null || load.associations().isEmpty()) {
      return cause(
          "eager load of " + entity() + " (association unknown)",
          List.of(),
          new RepeatFix(
              in(calls.name()),
              "add left join fetch for it to the query",
              List.of(),
              List.of(),
              0));
    }
    String what = String.join(" or ", load.associations());
    List<String> alternatives = new ArrayList<>();
    if (load.couldBeLazy()) {
      alternatives.add(
          "if few callers read it, map "
              + String.join(" and ", load.associations())
              + " with fetch = FetchType.LAZY");
    }
    if (load.couldBeBatched()) {
      alternatives.add(BATCH_SIZE);
    }
    String repository = calls.repository();
    return cause(
        "eager load of " + what,
        load.associations(),
        new RepeatFix(
            repository != null ? "on " + repository : in(calls.name()),
            repository != null ? graph(load.paths()) : joinFetch(load),
            alternatives,
            load.paths(),
            0));
  }

  /** The default type, FETCH, would make the entity's other eager associations lazy. */
  private static String graph(List<String> paths) {
    String quoted = PathTexts.quoted(paths);
    return "@EntityGraph(attributePaths = "
        + (paths.size() == 1 ? quoted : "{" + quoted + "}")
        + ", type = LOAD)";
  }

  private static String joinFetch(EagerLoad load) {
    return "add "
        + load.associations().stream()
            .map(association -> "left join fetch e." + Reference.attributeOf(association))
            .collect(Collectors.joining(" "))
        + " to the query that selects each "
        + Reference.entityOf(load.associations().get(0))
        + " e";
  }

  /** A graph or a join fetch would multiply the rows, and page in memory. */
  private @Nullable Cause eagerCollection() {
    LazyLoad load = LazyLoads.lazyOrEager(select.frames());
    if (load == null || !load.isUnambiguous()) {
      return null;
    }
    String association = load.associations().get(0);
    String path = Reference.attributeOf(association);
    return cause(
        "eager load of " + association,
        load.associations(),
        new RepeatFix(
            in(calls.name()),
            "map %s with fetch = FetchType.LAZY, and call Zen.prefetch on the %s entities, with \"%s\""
                .formatted(association, load.entity(), path),
            LazyLoads.couldBatch() ? List.of(BATCH_SIZE) : List.of(),
            List.of(path),
            1));
  }

  private Cause merge() {
    String entity = entity();
    return cause(
        "select before each save of " + entity,
        List.of(),
        new RepeatFix(
            in(calls.withAllRows()),
            "if the "
                + entity
                + " entities are new, save them with EntityManager.persist, or let "
                + entity
                + " implement Persistable and say so in isNew",
            List.of(
                "if they exist, load them first with one query, such as findAllById, in the same transaction"),
            List.of(),
            0));
  }

  private String entity() {
    return Objects.requireNonNullElse(LazyLoads.entityOf(select.sql()), "an entity");
  }

  private Cause query(boolean varied) {
    String repository = calls.repository();
    String edit;
    if (!varied) {
      edit = "the values do not change, so run the query once and keep its result";
    } else if (repository != null) {
      edit =
          "replace the calls of " + repository + " by one query with \"in (...)\", before the loop";
    } else {
      edit = "select all the rows at once, with one query with \"in (...)\", before the loop";
    }
    RepeatFix fix =
        new RepeatFix(
            in(repository != null ? calls.withAllRows() : calls.name()),
            edit,
            List.of(),
            List.of(),
            1);
    return calls.name() == null
        ? cause(
            "query by a library",
            "sql " + NormalSql.of(select.sql(), select.isMySql()),
            List.of(),
            fix)
        : cause("query by " + calls.name(), "query by " + calls.stableName(), List.of(), fix);
  }

  private static @Nullable String in(@Nullable String method) {
    return method == null ? null : "in " + method;
  }

  private Cause cause(String text, List<String> associations, RepeatFix fix) {
    return cause(text, text, associations, fix);
  }

  private Cause cause(String text, String stableText, List<String> associations, RepeatFix fix) {
    return new Cause(
        text,
        stableText,
        associations,
        calls.trigger(),
        calls.stableName(),
        fix,
        select.origin(),
        select.sql(),
        select.isMySql());
  }
}
