package io.github.zenqueries.hibernate;

import io.github.zenqueries.Adapter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.engine.spi.EntityEntry;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.metamodel.mapping.EntityValuedModelPart;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.proxy.HibernateProxy;
import org.hibernate.proxy.LazyInitializer;
import org.jspecify.annotations.Nullable;

/**
 * Which associations refer to each unloaded proxy of a session. The persistence context is searched
 * once, at the first question in a request; what is loaded afterwards is added as it arrives. So
 * describing n lazy loads takes time in proportion to n.
 */
final class ProxyOwners {
  /**
   * Compares ids by identity: the load is given the proxy's own, and an id's equals could run SQL.
   */
  private record Key(String entityName, Object id) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && id == key.id && entityName.equals(key.entityName);
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(id);
    }
  }

  private static final class Latest {
    @Nullable ProxyOwners index;
  }

  private final SharedSessionContractImplementor session;
  private final Map<Key, List<String>> owners = new HashMap<>();
  private final Map<String, List<String>> mapped = new HashMap<>();

  /** Loaded but not yet searched: searching calls getters, so it waits until SQL is shut off. */
  private final List<Runnable> arrivals = new ArrayList<>();

  private int entities;

  private ProxyOwners(SharedSessionContractImplementor session) {
    this.session = session;
    for (Map.Entry<Object, EntityEntry> entry :
        session.getPersistenceContextInternal().reentrantSafeEntityEntries()) {
      entities++;
      Associations.walk(
          entry.getValue().getPersister(), entry.getKey(), entry.getValue().getId(), this::add);
    }
  }

  static ProxyOwners of(SharedSessionContractImplementor session) {
    ProxyOwners index = existing(session);
    if (index == null) {
      index = new ProxyOwners(session);
      Adapter.state(Latest.class, Latest::new).index = index;
    }
    return index;
  }

  private static @Nullable ProxyOwners existing(SharedSessionContractImplementor session) {
    Latest latest = Adapter.state(Latest.class);
    if (latest == null || latest.index == null || latest.index.session != session) {
      return null;
    }
    // A long job that clears its session must not grow the index for ever.
    if (latest.index.entities
        > 1_000 + 2 * session.getPersistenceContextInternal().getNumberOfManagedEntities()) {
      latest.index = null;
    }
    return latest.index;
  }

  static void entityLoaded(
      SharedSessionContractImplementor session, EntityPersister persister, Object entity) {
    ProxyOwners index = existing(session);
    if (index != null) {
      index.entities++;
      index.arrivals.add(
          () ->
              Associations.walk(
                  persister, entity, persister.getIdentifier(entity, session), index::add));
    }
  }

  static void collectionLoaded(CollectionLoad load, PersistentCollection<?> collection) {
    ProxyOwners index = existing(load.session());
    if (index != null) {
      index.arrivals.add(() -> Associations.walk(load.persister(), collection, index::add));
    }
  }

  /** The associations of loaded entities that hold this proxy, sorted. */
  List<String> referringTo(String entityName, Object id) {
    while (!arrivals.isEmpty()) {
      arrivals.remove(arrivals.size() - 1).run();
    }
    return owners.getOrDefault(new Key(entityName, id), List.of());
  }

  /** Every association in the mapping that could hold a proxy of this entity, sorted. */
  List<String> mappedTo(String entityName) {
    return mapped.computeIfAbsent(
        entityName,
        name -> {
          Set<String> found = new TreeSet<>();
          session
              .getFactory()
              .getMappingMetamodel()
              .forEachEntityDescriptor(
                  persister ->
                      Associations.walk(
                          persister,
                          null,
                          null,
                          (association, type, value) -> {
                            if (type.getEntityMappingType().getEntityName().equals(name)) {
                              found.add(association);
                            }
                          }));
          return List.copyOf(found);
        });
  }

  private void add(String association, EntityValuedModelPart type, @Nullable Object value) {
    LazyInitializer proxy =
        value instanceof HibernateProxy lazy ? lazy.getHibernateLazyInitializer() : null;
    if (proxy != null && proxy.isUninitialized()) {
      owners.merge(
          new Key(proxy.getEntityName(), proxy.getInternalIdentifier()),
          List.of(association),
          (known, added) ->
              known.contains(association)
                  ? known
                  : Stream.concat(known.stream(), added.stream()).sorted().toList());
    }
  }
}
