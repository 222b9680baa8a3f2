package io.github.zenqueries.internal.explain;

import io.github.zenqueries.internal.lazy.EntityReader;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.lazy.Reference;
import io.github.zenqueries.internal.site.Diagnosis;
import io.github.zenqueries.internal.site.Trail;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds, for each lazy load of one request, a root and the path from it. It loads nothing. */
final class PathFinder {
  /**
   * What to prefetch.
   *
   * @param root null if the model does not lead to the load
   * @param entity without a root, the type of the entities at which the paths start
   */
  record Found(@Nullable Root root, @Nullable String entity, List<Load> loads) {}

  /** There are several paths only for a proxy that several associations share. */
  private record Candidate(Start start, List<FetchPath> paths, int rank) {
    Found found() {
      return new Found(
          start.root(),
          start.entity(),
          paths.stream().flatMap(start.graph()::loadsOn).distinct().toList());
    }
  }

  /** More roots are likelier to hold the other rows of the page too. */
  private static final Comparator<Candidate> LIKELIEST =
      Comparator.comparingInt(Candidate::rank)
          .thenComparingInt(candidate -> candidate.paths().get(0).length())
          .thenComparingInt(candidate -> -candidate.start().graph().roots());

  private record Start(@Nullable Root root, @Nullable String entity, LoadedGraph graph) {}

  private final EntityReader reader;
  private final List<Start> named = new ArrayList<>();

  /** By type, the owners that no root leads to. Later loads may be reached from them. */
  private final Map<String, Start> unnamed = new LinkedHashMap<>();

  PathFinder(@Nullable ModelSource source, EntityReader reader) {
    this.reader = reader;
    for (Root root : source == null ? List.<Root>of() : RootSearch.of(source, reader)) {
      LoadedGraph graph = new LoadedGraph(reader);
      graph.addRoot(root.value());
      named.add(new Start(root, null, graph));
    }
  }

  @Nullable Found find(LazyLoad load, Diagnosis diagnosis) {
    Found found = search(named, load, diagnosis);
    if (found == null) {
      named.forEach(start -> start.graph().expectAnything());
      found = search(named, load, diagnosis);
    }
    if (found == null) {
      found = search(unnamed.values(), load, diagnosis);
    }
    Object owner = ownerOf(load, diagnosis.trail());
    if (found == null && owner != null) {
      found = startAt(owner, load, diagnosis);
    }
    for (Start start : Stream.concat(named.stream(), unnamed.values().stream()).toList()) {
      start.graph().expect(load.target(), owner);
      for (String association : load.associations()) {
        start.graph().expect(null, start.graph().holder(association, load.target()));
      }
    }
    return found;
  }

  private @Nullable Object ownerOf(LazyLoad load, Trail trail) {
    Object owner =
        trail.isKnown() ? trail.entities().get(trail.entities().size() - 1) : load.owner();
    return owner == null ? null : reader.unproxy(owner);
  }

  private @Nullable Found startAt(Object owner, LazyLoad load, Diagnosis diagnosis) {
    List<Reference> last = lastSteps(owner, load, diagnosis);
    if (last.isEmpty()) {
      return null;
    }
    String entity = Reference.entityOf(last.get(0).association());
    unnamed
        .computeIfAbsent(entity, type -> new Start(null, type, new LoadedGraph(reader)))
        .graph()
        .addRoot(owner);
    return new Found(
        null, entity, last.stream().map(step -> new Load(FetchPath.START.then(step), 1)).toList());
  }

  private @Nullable Found search(Collection<Start> starts, LazyLoad load, Diagnosis diagnosis) {
    starts.forEach(start -> start.graph().grow());
    return starts.stream()
        .map(start -> candidate(start, load, diagnosis))
        .filter(Objects::nonNull)
        .min(LIKELIEST)
        .map(Candidate::found)
        .orElse(null);
  }

  /** The way that was really taken ranks before any other that leads to the same value. */
  private @Nullable Candidate candidate(Start start, LazyLoad load, Diagnosis diagnosis) {
    LoadedGraph graph = start.graph();
    Trail trail = diagnosis.trail();
    if (trail.isKnown()) {
      String variable = trail.variable();
      boolean isRoot =
          variable != null && start.root() != null && variable.equals(start.root().attribute());
      List<FetchPath> inALoop =
          isRoot || variable == null
              ? List.of()
              : through(graph, trail.entities(), true, load, diagnosis);
      List<FetchPath> paths =
          inALoop.isEmpty() ? through(graph, trail.entities(), false, load, diagnosis) : inALoop;
      if (!paths.isEmpty()) {
        return candidate(start, paths, isRoot ? 0 : inALoop.isEmpty() ? 2 : 1);
      }
    }
    if (graph.isUnloadedRoot(load.target())) {
      return candidate(start, List.of(FetchPath.start(false)), 3);
    }
    return candidate(
        start,
        diagnosis.associations().stream()
            .map(association -> graph.holder(association, load.target()))
            .map(holder -> holder != null ? holder : load.owner())
            .filter(Objects::nonNull)
            .flatMap(holder -> through(graph, List.of(holder), false, load, diagnosis).stream())
            .distinct()
            .toList(),
        3);
  }

  private static @Nullable Candidate candidate(Start start, List<FetchPath> paths, int rank) {
    return paths.isEmpty() ? null : new Candidate(start, paths, rank);
  }

  /** The paths along these entities, and from the last of them to the load. */
  private List<FetchPath> through(
      LoadedGraph graph,
      List<Object> entities,
      boolean startsAtElement,
      LazyLoad load,
      Diagnosis diagnosis) {
    FetchPath path = graph.pathAlong(entities, startsAtElement, diagnosis.clues().read());
    return path == null
        ? List.of()
        : lastSteps(entities.get(entities.size() - 1), load, diagnosis).stream()
            .map(path::then)
            .distinct()
            .toList();
  }

  private List<Reference> lastSteps(Object owner, LazyLoad load, Diagnosis diagnosis) {
    return reader.references(owner).stream()
        .filter(reference -> diagnosis.associations().contains(reference.association()))
        .filter(load::isThrough)
        .toList();
  }
}
