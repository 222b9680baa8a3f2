package io.github.zenqueries.internal.hibernate.loading;

import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import io.github.zenqueries.internal.lazy.BatchPermit;
import io.github.zenqueries.internal.lazy.BatchPermit.Ruling;
import io.github.zenqueries.internal.lazy.EntityReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.event.spi.EventSource;
import org.hibernate.metamodel.MappingMetamodel;
import org.jspecify.annotations.Nullable;

/**
 * Serves one session's lazy loads in batches. The first load of a kind runs alone, and earns the
 * permit. A later one brings its siblings, which wait in the {@link Reserve}. Each is judged when
 * it is read, so sites, counts and verdicts are those of lazy loading.
 */
final class SessionBatches {
  /** So a page that reads two rows of thousands loads few. Later batches have the full size. */
  private static final int FIRST_BATCH = 32;

  private record Load(String kind, Object value) {}

  private final EventSource session;
  private final EntityReader reader;
  private final Map<String, BatchPermit> permits = new HashMap<>();
  private final Map<String, Integer> sizes = new HashMap<>();
  private final Map<String, Set<Class<?>>> eager = new HashMap<>();
  private Siblings siblings;
  private Reserve reserve = new Reserve();
  private @Nullable Load loading;
  private List<Object> fetchedAlong = List.of();

  SessionBatches(EventSource session, EntityReader reader) {
    this.session = session;
    this.reader = reader;
    this.siblings = new Siblings(session, reader);
  }

  void permit(String kind, BatchPermit permit) {
    permits.put(kind, permit);
  }

  Siblings siblings() {
    // A long job that clears its session must not have all its entities kept here.
    if (siblings.isOutdated()) {
      siblings = new Siblings(session, reader);
      reserve = new Reserve();
    }
    return siblings;
  }

  Reserve reserve() {
    return reserve;
  }

  /** Loads a proxy or collection that is being read, or leaves that to Hibernate. */
  void serve(String kind, Object value) {
    if (!session.getPersistenceContextInternal().isLoadFinished()) {
      reserve.drop(value); // another load needs it, as for a callback or a hash code
      return;
    }
    loading = null;
    fetchedAlong = List.of();
    BatchPermit permit = permits.get(kind);
    if (permit != null && reserve.holds(value)) {
      Ruling ruling = permit.judge().get();
      if (ruling != null) {
        ruling.enforce().run();
      }
      reserve.release(value);
      return;
    }
    reserve.drop(value);
    reserve.dropLoadedProxies();
    if (permit != null) {
      loadWithSiblings(kind, value, permit);
    }
    loading = new Load(kind, value);
  }

  void holdAfterLoad(List<Object> values) {
    fetchedAlong = values.stream().filter(Reserve::canHold).toList();
  }

  /** The load that was last offered to {@link #serve} has ended. */
  void loaded() {
    Load load = loading;
    loading = null;
    if (load != null && reserve.hasProxies()) {
      reserve.unloadProxiesAgain(fetchedWith(load.kind(), load.value()));
      reserve.release(load.value());
    }
    fetchedAlong.forEach(reserve::hold);
    fetchedAlong = List.of();
  }

  private void loadWithSiblings(String kind, Object value, BatchPermit permit) {
    BatchLoader loader = loaderOf(value);
    Ruling ruling = loader == null ? null : permit.judge().get();
    if (loader == null || ruling == null || ruling.batchable().isEmpty()) {
      return;
    }
    String association = ruling.batchable().get(0);
    int size = loader.limit(Math.min(permit.size(), sizes.getOrDefault(association, FIRST_BATCH)));
    List<Object> others =
        siblings()
            .take(
                association,
                value,
                size - 1,
                sibling -> Reserve.canHold(sibling) && loader.equals(loaderOf(sibling)));
    if (others.isEmpty()) {
      return;
    }
    sizes.put(association, permit.size());
    ruling.enforce().run();
    List<Object> batch = new ArrayList<>(others);
    batch.add(value);
    try (Scope judged = Zen.queriesDangerouslyEnabled()) {
      loader.load(batch);
    }
    siblings.searchEmbedded(batch);
    // Where rows of a kind fetch each other, a sibling may be loaded without batching too.
    if (value instanceof PersistentCollection
        || !fetchedWith(kind, value).contains(Roots.classOf(value))) {
      others.forEach(reserve::hold);
    }
  }

  private Set<Class<?>> fetchedWith(String kind, Object value) {
    MappingMetamodel mapping = session.getFactory().getMappingMetamodel();
    return eager.computeIfAbsent(
        kind,
        absent ->
            EagerFetches.of(
                value instanceof PersistentCollection
                    ? Attribute.targetTypes(
                        mapping.getCollectionDescriptor(kind).getAttributeMapping())
                    : Attribute.withSubtypes(mapping.getEntityDescriptor(kind))));
  }

  private static @Nullable BatchLoader loaderOf(Object value) {
    return value instanceof PersistentCollection
        ? CollectionLoader.of(value)
        : EntityLoader.of(value);
  }
}
