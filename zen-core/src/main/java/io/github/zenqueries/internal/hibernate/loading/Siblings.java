package io.github.zenqueries.internal.hibernate.loading;

import io.github.zenqueries.Scope;
import io.github.zenqueries.internal.lazy.EntityReader;
import io.github.zenqueries.internal.lazy.Reference;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.scope.GuardWork;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.event.spi.EventSource;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;

/**
 * Finds the values that a batch may bring: for one book's {@code reviews}, the unloaded {@code
 * reviews} of the session's other books. Each entity is searched once and each value is offered
 * once, so n loads take time in proportion to n.
 */
final class Siblings {
  /** The unloaded values of one association, in the order in which their owners were loaded. */
  private static final class Line {
    final IdentityHashMap<Object, Integer> places = new IdentityHashMap<>();
    final NavigableMap<Integer, Object> waiting = new TreeMap<>();

    void join(Object value) {
      int place = places.size();
      if (places.putIfAbsent(value, place) == null) {
        waiting.put(place, value);
      }
    }
  }

  private final EventSource session;
  private final EntityReader reader;
  private final Map<String, Line> lines = new HashMap<>();
  private final List<Object> unsearched = new ArrayList<>();
  private boolean started;
  private int entities;

  Siblings(EventSource session, EntityReader reader) {
    this.session = session;
    this.reader = reader;
  }

  void arrived(Object entity) {
    if (started) {
      entities++;
      unsearched.add(entity);
    }
  }

  /** Whether most of the entities met have left the session. */
  boolean isOutdated() {
    return entities
        > 1_000 + 2 * session.getPersistenceContextInternal().getNumberOfManagedEntities();
  }

  /**
   * Searches the owner of a loaded collection of embeddables again, since Hibernate fires no event
   * for its elements.
   */
  void elementsArrived(PersistentCollection<?> collection) {
    if (started
        && collection.getOwner() != null
        && session
                .getFactory()
                .getMappingMetamodel()
                .getCollectionDescriptor(collection.getRole())
                .getAttributeMapping()
                .getElementDescriptor()
            instanceof EmbeddableValuedModelPart) {
      unsearched.add(collection.getOwner());
    }
  }

  /**
   * Up to {@code most} siblings of {@code value} that pass {@code fits}: first those after it,
   * where a page is likely to go next, then those before it. Empty unless the association holds the
   * value.
   */
  List<Object> around(String association, Object value, int most, Predicate<Object> fits) {
    if (!started) {
      started = true;
      for (var entry : session.getPersistenceContextInternal().reentrantSafeEntityEntries()) {
        arrived(entry.getKey());
      }
    }
    search();
    Line line = line(association);
    Integer place = line.places.get(value);
    if (place == null) {
      return List.of();
    }
    List<Object> found = new ArrayList<>();
    for (Map<Integer, Object> side :
        List.of(
            line.waiting.tailMap(place, false),
            line.waiting.headMap(place, false).descendingMap())) {
      for (Iterator<Object> next = side.values().iterator();
          found.size() < most && next.hasNext(); ) {
        Object sibling = next.next();
        if (fits.test(sibling)) {
          found.add(sibling);
        } else {
          next.remove();
        }
      }
    }
    return found;
  }

  /** Withdraws the values of a batch, so that one which it failed to load is not offered again. */
  void remove(String association, List<Object> values) {
    Line line = line(association);
    for (Object value : values) {
      line.waiting.remove(line.places.getOrDefault(value, -1));
    }
  }

  // Searching calls getters, so SQL is shut off.
  private void search() {
    try (Scope describing = GuardWork.DESCRIBING.enter()) {
      for (Object entity : unsearched) {
        for (Reference reference : references(entity)) {
          Object value = reference.value();
          if (value != null && !reference.loaded()) {
            line(reference.association()).join(value);
          }
        }
      }
      unsearched.clear();
    }
  }

  private List<Reference> references(Object entity) {
    return Log.attempt(
        "Could not find the siblings of a lazy load",
        () -> reader.isLoaded(entity) ? reader.references(entity) : List.of(),
        List.of());
  }

  private Line line(String association) {
    return lines.computeIfAbsent(association, name -> new Line());
  }
}
