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
 * The unloaded values of each association in a session, in the order of their owners. Each entity
 * is searched once and each value is offered once, so n loads take time in proportion to n.
 */
final class Siblings {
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
   * Takes the fitting values after this one, where a page is likely to go next, and then those
   * before it.
   */
  List<Object> take(String association, Object value, int most, Predicate<Object> fits) {
    if (!started) {
      started = true;
      for (var entry : session.getPersistenceContextInternal().reentrantSafeEntityEntries()) {
        arrived(entry.getKey());
      }
    }
    search();
    Line line = line(association);
    int place = line.places.getOrDefault(value, -1);
    line.waiting.remove(place);
    List<Object> taken = new ArrayList<>();
    for (Map<Integer, Object> side :
        List.of(line.waiting.tailMap(place), line.waiting.headMap(place, false).descendingMap())) {
      for (Iterator<Object> next = side.values().iterator();
          taken.size() < most && next.hasNext(); ) {
        Object sibling = next.next();
        next.remove();
        if (fits.test(sibling)) {
          taken.add(sibling);
        }
      }
    }
    return taken;
  }

  /** Embeddables announce no arrival, and cannot be seen once their collection is in reserve. */
  void searchEmbedded(List<Object> batch) {
    if (batch.get(0) instanceof PersistentCollection<?> first
        && session
                .getFactory()
                .getMappingMetamodel()
                .getCollectionDescriptor(first.getRole())
                .getAttributeMapping()
                .getElementDescriptor()
            instanceof EmbeddableValuedModelPart) {
      batch.forEach(
          collection -> unsearched.add(((PersistentCollection<?>) collection).getOwner()));
      search();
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
