package io.github.zenqueries.internal.explain;

import io.github.zenqueries.internal.lazy.EntityReader;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.lazy.Reference;
import io.github.zenqueries.internal.site.OwnerChain;
import io.github.zenqueries.internal.site.PlaceAndCause;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the root and path that {@link FixFinder} prints, such as {@code orders} and {@code
 * items.bakedBy}. One instance serves all lazy loads of a view or body, and keeps a {@link
 * LoadedGraph} for each root. It loads nothing.
 */
final class PathFinder {
  /**
   * What to prefetch.
   *
   * @param root null if the model does not lead to the load
   * @param entity without a root, the type of the entities at which the paths start
   * @param example one of the roots that is loaded, if any is
   */
  record Found(
      @Nullable Root root,
      @Nullable String entity,
      @Nullable Object example,
      List<PrefetchStep> loads) {}

  /**
   * One way to reach the load. It has several paths only for a proxy that several associations
   * share.
   *
   * @param rank lower is better: 0 if the expression starts at this root, 1 at an element of a
   *     collection below it, 2 at another entity below it, and 3 if the root merely leads to the
   *     value
   */
  private record Candidate(Start start, List<FetchPath> paths, int rank) {
    Found found() {
      return new Found(
          start.root(),
          start.entity(),
          start.graph().example(),
          paths.stream().flatMap(start.graph()::loadsOn).distinct().toList());
    }
  }

  /**
   * Best rank, then shortest path, then most entities: a list is likelier than a single entity to
   * cover the page's other rows.
   */
  private static final Comparator<Candidate> LIKELIEST =
      Comparator.comparingInt(Candidate::rank)
          .thenComparingInt(candidate -> candidate.paths().get(0).length())
          .thenComparingInt(candidate -> -candidate.start().graph().roots());

  private record Start(@Nullable Root root, @Nullable String entity, LoadedGraph graph) {}

  private final EntityReader reader;
  private final List<Start> named = new ArrayList<>();

  /**
   * Owners that the model does not lead to, by entity name. They serve as roots for later loads.
   */
  private final Map<String, Start> unnamed = new LinkedHashMap<>();

  PathFinder(@Nullable ModelSource source, EntityReader reader) {
    this.reader = reader;
    for (Root root : source == null ? List.<Root>of() : RootSearch.of(source, reader)) {
      LoadedGraph graph = new LoadedGraph(reader);
      graph.addRoot(root.value());
      named.add(new Start(root, null, graph));
    }
  }

  @Nullable Found find(LazyLoad load, PlaceAndCause placeAndCause) {
    Found found = search(named, load, placeAndCause);
    if (found == null) {
      named.forEach(start -> start.graph().expectAnything());
      found = search(named, load, placeAndCause);
    }
    if (found == null) {
      found = search(unnamed.values(), load, placeAndCause);
    }
    Object owner = ownerOf(load, placeAndCause.ownerChain());
    if (found == null && owner != null) {
      found = startAt(owner, load, placeAndCause);
    }
    for (Start start : Stream.concat(named.stream(), unnamed.values().stream()).toList()) {
      start.graph().expect(load.target(), owner);
      for (String association : load.associations()) {
        start.graph().expect(null, start.graph().holder(association, load.target()));
      }
    }
    return found;
  }

  private @Nullable Object ownerOf(LazyLoad load, OwnerChain ownerChain) {
    Object owner =
        ownerChain.isKnown()
            ? ownerChain.entities().get(ownerChain.entities().size() - 1)
            : load.owner();
    return owner == null ? null : reader.unproxy(owner);
  }

  /** Makes the owner a root, for a load that no known root leads to. */
  private @Nullable Found startAt(Object owner, LazyLoad load, PlaceAndCause placeAndCause) {
    List<Reference> last = lastSteps(owner, load, placeAndCause);
    if (last.isEmpty()) {
      return null;
    }
    String entity = Reference.entityOf(last.get(0).association());
    unnamed
        .computeIfAbsent(entity, type -> new Start(null, type, new LoadedGraph(reader)))
        .graph()
        .addRoot(owner);
    return new Found(
        null,
        entity,
        owner,
        last.stream().map(step -> new PrefetchStep(FetchPath.START.then(step), 1)).toList());
  }

  private @Nullable Found search(
      Collection<Start> starts, LazyLoad load, PlaceAndCause placeAndCause) {
    starts.forEach(start -> start.graph().grow());
    return starts.stream()
        .map(start -> candidate(start, load, placeAndCause))
        .filter(Objects::nonNull)
        .min(LIKELIEST)
        .map(Candidate::found)
        .orElse(null);
  }

  /** How this start reaches the load, or null. The expression's own way is tried first. */
  private @Nullable Candidate candidate(Start start, LazyLoad load, PlaceAndCause placeAndCause) {
    LoadedGraph graph = start.graph();
    OwnerChain ownerChain = placeAndCause.ownerChain();
    if (ownerChain.isKnown()) {
      String variable = ownerChain.variable();
      boolean isRoot =
          variable != null
              && start.root() != null
              && variable.equals(start.root().name().attribute());
      List<FetchPath> inALoop =
          isRoot || variable == null
              ? List.of()
              : through(graph, ownerChain.entities(), true, load, placeAndCause);
      List<FetchPath> paths =
          inALoop.isEmpty()
              ? through(graph, ownerChain.entities(), false, load, placeAndCause)
              : inALoop;
      if (!paths.isEmpty()) {
        return candidate(start, paths, isRoot ? 0 : inALoop.isEmpty() ? 2 : 1);
      }
    }
    if (graph.isUnloadedRoot(load.target())) {
      return candidate(start, List.of(FetchPath.start(false)), 3);
    }
    return candidate(
        start,
        placeAndCause.associations().stream()
            .map(association -> graph.holder(association, load.target()))
            .map(holder -> holder != null ? holder : load.owner())
            .filter(Objects::nonNull)
            .flatMap(holder -> through(graph, List.of(holder), false, load, placeAndCause).stream())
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
      PlaceAndCause placeAndCause) {
    FetchPath path = graph.pathAlong(entities, startsAtElement, placeAndCause.clues().read());
    return path == null
        ? List.of()
        : lastSteps(entities.get(entities.size() - 1), load, placeAndCause).stream()
            .map(path::then)
            .distinct()
            .toList();
  }

  private List<Reference> lastSteps(Object owner, LazyLoad load, PlaceAndCause placeAndCause) {
    return reader.references(owner).stream()
        .filter(reference -> placeAndCause.associations().contains(reference.association()))
        .filter(load::isThrough)
        .toList();
  }
}
