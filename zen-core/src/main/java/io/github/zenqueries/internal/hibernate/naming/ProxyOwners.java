package io.github.zenqueries.internal.hibernate.naming;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.internal.lazy.EntityReader;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.log.Log;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.engine.spi.EntityEntry;
import org.hibernate.engine.spi.PersistentAttributeInterceptable;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.metamodel.mapping.EntityValuedModelPart;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.proxy.HibernateProxy;
import org.hibernate.proxy.LazyInitializer;
import org.jspecify.annotations.Nullable;

/**
 * Tells which associations hold an unloaded proxy, such as {@code Item.bakedBy} for a {@code Cook},
 * because Hibernate's load event names only the entity. The persistence context is searched once,
 * at the first question in a request; what is loaded afterwards is added as it arrives. So
 * describing n lazy loads takes time in proportion to n.
 */
final class ProxyOwners {
  private static final String NOT_SEARCHED = "Could not find the associations that hold a proxy";

  /** The associations that hold a proxy, sorted, and the first entity seen to hold it. */
  private record Holders(List<String> associations, @Nullable Object first) {
    static final Holders NONE = new Holders(List.of(), null);

    Holders and(Holders added) {
      return associations.containsAll(added.associations)
          ? this
          : new Holders(
              Stream.concat(associations.stream(), added.associations.stream()).sorted().toList(),
              first);
    }
  }

  private static final class Latest {
    @Nullable ProxyOwners index;
  }

  private final SharedSessionContractImplementor session;
  private final Map<ProxyKey, Holders> owners = new HashMap<>();
  private final Map<Class<?>, Set<String>> enhanced = new HashMap<>();
  private final Map<String, List<String>> mapped = new HashMap<>();

  /** Loaded but not yet searched: searching calls getters, so it waits until SQL is shut off. */
  private final List<Runnable> arrivals = new ArrayList<>();

  private int entities;

  private ProxyOwners(SharedSessionContractImplementor session) {
    this.session = session;
    for (Map.Entry<Object, EntityEntry> entry :
        session.getPersistenceContextInternal().reentrantSafeEntityEntries()) {
      entities++;
      if (Hibernate.isInitialized(entry.getKey())) {
        Associations.walk(
            entry.getValue().getPersister(),
            entry.getKey(),
            entry.getValue().getId(),
            adding(entry.getKey()));
      }
    }
  }

  /**
   * Describes the load of a proxy by the associations that hold it. If none does, it lists those
   * that could by the mapping.
   */
  static LazyLoad name(
      SharedSessionContractImplementor session, ProxyKey proxy, EntityReader reader) {
    Holders found = Log.attempt(NOT_SEARCHED, () -> of(session).referringTo(proxy), Holders.NONE);
    List<String> holders = found.associations();
    return new LazyLoad(
        LazyLoad.Library.HIBERNATE,
        EntityLayout.shortName(proxy.entityName()),
        holders.isEmpty()
            ? Log.attempt(NOT_SEARCHED, () -> of(session).mappedTo(proxy.entityName()), List.of())
            : holders,
        !holders.isEmpty(),
        proxy,
        found.first(),
        reader,
        session);
  }

  /** The associations that have held an enhanced entity of this class while it was not loaded. */
  static List<String> holdingUnloaded(SharedSessionContractImplementor session, Class<?> type) {
    ProxyOwners index = of(session);
    index.searchArrivals();
    return index.enhanced.entrySet().stream()
        .filter(held -> type.isAssignableFrom(held.getKey()))
        .flatMap(held -> held.getValue().stream())
        .distinct()
        .sorted()
        .toList();
  }

  private static ProxyOwners of(SharedSessionContractImplementor session) {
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
                  persister,
                  entity,
                  persister.getIdentifier(entity, session),
                  index.adding(entity)));
    }
  }

  static void collectionLoaded(
      SharedSessionContractImplementor session, PersistentCollection<?> collection) {
    ProxyOwners index = existing(session);
    if (index != null) {
      index.arrivals.add(
          () ->
              Associations.walk(
                  Associations.persister(session, collection),
                  collection,
                  index.adding(collection.getOwner())));
    }
  }

  private Holders referringTo(ProxyKey proxy) {
    searchArrivals();
    return owners.getOrDefault(proxy, Holders.NONE);
  }

  private void searchArrivals() {
    while (!arrivals.isEmpty()) {
      arrivals.remove(arrivals.size() - 1).run();
    }
  }

  /** Every association in the mapping that could hold a proxy of this entity, sorted. */
  private List<String> mappedTo(String entityName) {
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
                          (association, part, value) -> {
                            if (part instanceof EntityValuedModelPart type
                                && type.getEntityMappingType().getEntityName().equals(name)) {
                              found.add(association);
                            }
                          }));
          return List.copyOf(found);
        });
  }

  private Associations.Visitor adding(Object holder) {
    return (association, part, value) -> add(holder, association, value);
  }

  private void add(Object holder, String association, @Nullable Object value) {
    LazyInitializer proxy =
        value instanceof HibernateProxy lazy ? lazy.getHibernateLazyInitializer() : null;
    if (proxy != null && proxy.isUninitialized()) {
      owners.merge(ProxyKey.of(proxy), new Holders(List.of(association), holder), Holders::and);
    } else if (value instanceof PersistentAttributeInterceptable
        && !Hibernate.isInitialized(value)) {
      enhanced.computeIfAbsent(value.getClass(), type -> new HashSet<>()).add(association);
    }
  }
}
