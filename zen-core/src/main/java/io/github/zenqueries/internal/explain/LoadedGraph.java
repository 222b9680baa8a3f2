package io.github.zenqueries.internal.explain;

import io.github.zenqueries.internal.lazy.EntityReader;
import io.github.zenqueries.internal.lazy.PlainObjects;
import io.github.zenqueries.internal.lazy.Reference;
import io.github.zenqueries.internal.site.AttributeNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The loaded entities that one root leads to, each with its path. It is searched once, breadth
 * first, and then grows with what is loaded, so that n questions take time in proportion to n.
 */
final class LoadedGraph {
  private static final int MOST_ENTITIES = 50_000;

  /**
   * An association and the {@link EntityReader#key} of an unloaded value in it. The key is null for
   * an unread attribute of an enhanced entity.
   */
  private record Link(String association, @Nullable Object key) {}

  private final EntityReader reader;
  private final IdentityHashMap<Object, FetchPath> paths = new IdentityHashMap<>();

  /**
   * For each entity, the first path that reaches it as an element of a collection, as a loop's
   * variable is reached.
   */
  private final IdentityHashMap<Object, FetchPath> pathsToElements = new IdentityHashMap<>();

  private final Map<Link, Object> holders = new HashMap<>();

  /** For each association, one holder on each path that leads to an unloaded value of it. */
  private final Map<String, Map<FetchPath, Object>> holdersByPath = new HashMap<>();

  /** For each association, how many unloaded values it has been seen with. */
  private final Map<String, Integer> unloadedValues = new HashMap<>();

  private final Map<Object, Object> unloadedRoots = new HashMap<>();

  /** The entities that held something unloaded when they were reached. */
  private final List<Object> incomplete = new ArrayList<>();

  private final Queue<Object> unread = new ArrayDeque<>();
  private final Set<Object> read = Collections.newSetFromMap(new IdentityHashMap<>());
  private @Nullable Object example;
  private boolean lazyRoots;
  private int roots;
  private int readAgain;

  LoadedGraph(EntityReader reader) {
    this.reader = reader;
  }

  void addRoot(Object value) {
    for (Object root : RootSearch.contents(value, reader)) {
      roots++;
      if (reader.isLoaded(root)) {
        boolean queried =
            !reader.isCollection(value) && reader.isEntity(root) && reader.unproxy(root) == root;
        reach(root, FetchPath.start(queried), root != value);
        example = example == null && reader.isEntity(root) ? root : example;
      } else {
        unloadedRoots.put(reader.key(root), root);
        lazyRoots = true;
      }
    }
  }

  /** The first root that is a loaded entity. */
  @Nullable Object example() {
    return example;
  }

  int roots() {
    return roots;
  }

  /**
   * Queues the {@code holder} of a value that is being loaded, or the root with this {@code key},
   * so that the next {@link #grow} finds what the load has brought.
   */
  void expect(@Nullable Object key, @Nullable Object holder) {
    if (holder != null && paths.containsKey(holder)) {
      unread.add(holder);
    }
    if (key != null && unloadedRoots.containsKey(key)) {
      unread.add(unloadedRoots.get(key));
    }
  }

  /**
   * Queues everything that was incomplete, to find loads that nobody announced, such as those of
   * batch fetching. It stops after 100,000 such entities in all.
   */
  void expectAnything() {
    if (readAgain < 2 * MOST_ENTITIES) {
      unread.addAll(incomplete);
      unread.addAll(unloadedRoots.values());
      readAgain += unread.size();
    }
  }

  /** Reads the queued entities, and everything loaded that they lead to. */
  void grow() {
    for (Object next = unread.poll(); next != null; next = unread.poll()) {
      FetchPath path = paths.get(next);
      if (path != null) {
        readReferences(next, path);
      } else if (reader.isLoaded(next) && unloadedRoots.remove(reader.key(next)) != null) {
        addRoot(next);
      }
    }
  }

  private void readReferences(Object entity, FetchPath path) {
    boolean complete = true;
    for (Reference reference : reader.references(entity)) {
      Object value = reference.value();
      if (value != null && reference.loaded()) {
        FetchPath further = path.then(reference);
        for (Object held : entitiesIn(value)) {
          reach(held, further, held != value);
        }
      } else {
        complete = false;
        Link link = new Link(reference.association(), value == null ? null : reader.key(value));
        if (holders.putIfAbsent(link, entity) == null
            || (value == null && !read.contains(entity))) {
          unloadedValues.merge(reference.association(), 1, Integer::sum);
        }
        holdersByPath
            .computeIfAbsent(reference.association(), any -> new HashMap<>())
            .putIfAbsent(path, entity);
      }
    }
    if (read.add(entity) && !complete) {
      incomplete.add(entity);
    }
  }

  private Iterable<?> entitiesIn(Object value) {
    if (value instanceof Map<?, ?> map && reader.isCollection(value)) {
      return Stream.concat(map.values().stream(), map.keySet().stream()).toList();
    }
    return Objects.requireNonNullElse(PlainObjects.elements(value, reader), List.of(value));
  }

  private void reach(@Nullable Object value, FetchPath path, boolean asElement) {
    if (value == null
        || paths.size() == MOST_ENTITIES
        || !reader.isEntity(value)
        || !reader.isLoaded(value)) {
      return;
    }
    Object entity = reader.unproxy(value);
    if (paths.putIfAbsent(entity, path) == null) {
      unread.add(entity);
    }
    if (asElement) {
      pathsToElements.putIfAbsent(entity, path);
    }
  }

  /**
   * The steps that a prefetch of {@code path} may need a statement for. For {@code
   * items.pizza.toppings}, these are the first step that had an unloaded value and all after it,
   * since rows that the page did not read may bring more.
   */
  Stream<PrefetchStep> loadsOn(FetchPath path) {
    int first = lazyRoots ? 0 : Math.min(1, path.length());
    while (!lazyRoots
        && first < path.length()
        && !unloadedValues.containsKey(path.associations().get(first - 1))) {
      first++;
    }
    return IntStream.rangeClosed(first, path.length())
        .mapToObj(
            steps ->
                new PrefetchStep(
                    path.first(steps),
                    steps == 0
                        ? roots
                        : unloadedValues.getOrDefault(path.associations().get(steps - 1), 1)));
  }

  boolean isUnloadedRoot(@Nullable Object key) {
    return unloadedRoots.containsKey(key);
  }

  /**
   * An entity whose association holds the unloaded value with this key, or null. Without a key,
   * there is an answer only if all holders are on one path.
   */
  @Nullable Object holder(String association, @Nullable Object key) {
    if (key != null) {
      return holders.get(new Link(association, key));
    }
    Map<FetchPath, Object> found = holdersByPath.getOrDefault(association, Map.of());
    return found.size() == 1 ? found.values().iterator().next() : null;
  }

  /** The path to the first of these entities and on through the others. Null if there is none. */
  @Nullable FetchPath pathAlong(List<Object> entities, boolean startsAtElement, String expression) {
    Object at = reader.unproxy(entities.get(0));
    FetchPath path = (startsAtElement ? pathsToElements : paths).get(at);
    for (int i = 1; i < entities.size() && path != null; i++) {
      Object next = reader.unproxy(entities.get(i));
      Reference step = leadingTo(at, next, expression);
      path = step == null ? paths.get(next) : path.then(step);
      at = next;
    }
    return path;
  }

  /** Of several associations that hold the entity, one that the expression names is preferred. */
  private @Nullable Reference leadingTo(Object owner, Object entity, String expression) {
    Reference found = null;
    for (Reference reference : reader.references(owner)) {
      if (holds(reference, entity)
          && (found == null || AttributeNames.isIn(expression, reference.association()))) {
        found = reference;
      }
    }
    return found;
  }

  private boolean holds(Reference reference, Object entity) {
    Object value = reference.value();
    if (value != null && reference.loaded()) {
      for (Object held : entitiesIn(value)) {
        if (held != null && reader.unproxy(held) == entity) {
          return true;
        }
      }
    }
    return false;
  }
}
