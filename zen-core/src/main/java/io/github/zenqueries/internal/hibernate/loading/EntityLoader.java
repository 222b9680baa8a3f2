package io.github.zenqueries.internal.hibernate.loading;

import jakarta.persistence.EntityNotFoundException;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.Hibernate;
import org.hibernate.ObjectNotFoundException;
import org.hibernate.bytecode.enhance.spi.interceptor.EnhancementAsProxyLazinessInterceptor;
import org.hibernate.cache.spi.access.EntityDataAccess;
import org.hibernate.engine.spi.EntityHolder;
import org.hibernate.engine.spi.EntityKey;
import org.hibernate.engine.spi.PersistenceContext;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.event.spi.EventSource;
import org.hibernate.loader.ast.internal.SingleIdEntityLoaderProvidedQueryImpl;
import org.hibernate.persister.entity.AbstractEntityPersister;
import org.hibernate.proxy.HibernateProxy;
import org.hibernate.proxy.LazyInitializer;
import org.jspecify.annotations.Nullable;

/**
 * Loads the proxies of one entity, enhanced ones too, by their ids. A proxy whose row is gone stays
 * as it is, and fails when it is used.
 */
record EntityLoader(EventSource session, AbstractEntityPersister persister) implements BatchLoader {
  /**
   * The session, entity and id of an unloaded proxy, whether it is a subclass or an enhanced
   * entity.
   */
  private record Reference(
      @Nullable SharedSessionContractImplementor session, String entityName, Object id) {
    static @Nullable Reference of(Object value) {
      LazyInitializer proxy = HibernateProxy.extractLazyInitializer(value);
      if (proxy != null) {
        return proxy.isUninitialized()
            ? new Reference(
                proxy.getSession(), proxy.getEntityName(), proxy.getInternalIdentifier())
            : null;
      }
      return Enhanced.interceptor(value) instanceof EnhancementAsProxyLazinessInterceptor enhanced
          ? new Reference(
              enhanced.getLinkedSession(), enhanced.getEntityName(), enhanced.getIdentifier())
          : null;
    }
  }

  static void loadAll(List<Object> references) {
    BatchLoader.loadAll(references, EntityLoader::of, EntityLoader::loadAlone);
  }

  /** Null unless this is a proxy that an open session would load with its usual statement. */
  static @Nullable EntityLoader of(Object value) {
    Reference reference = Reference.of(value);
    EventSource session = reference == null ? null : BatchLoader.open(reference.session());
    if (reference == null
        || session == null
        || hasUnsavedWrites(value)
        || !(session.getFactory().getMappingMetamodel().getEntityDescriptor(reference.entityName())
            instanceof AbstractEntityPersister persister)
        || persister.getSingleIdLoader() instanceof SingleIdEntityLoaderProvidedQueryImpl) {
      return null;
    }
    EntityLoader loader = new EntityLoader(session, persister);
    return loader.awaitsRow(value, reference.id()) && !loader.isCached(reference.id())
        ? loader
        : null;
  }

  /** The entity behind a reference, without SQL; null if it is not loaded or its row is gone. */
  static @Nullable Object target(Object reference) {
    try {
      return Hibernate.isInitialized(reference) ? Hibernate.unproxy(reference) : null;
    } catch (EntityNotFoundException | ObjectNotFoundException gone) {
      return null;
    }
  }

  @Override
  public int keyColumns() {
    return persister.getIdentifierMapping().getJdbcTypeCount();
  }

  @Override
  public void load(List<Object> values) {
    if (new SharedBags(session).areBehind(persister)) {
      new JoinQuery(session).loadEntities(persister, values);
    } else {
      loadByIds(values);
    }
  }

  @SuppressWarnings("removal") // Hibernate 6 has no findMultiple
  private void loadByIds(List<Object> values) {
    List<Object> ids = new ArrayList<>(values.size());
    for (Object value : values) {
      Reference reference = Reference.of(value);
      if (reference != null) {
        ids.add(reference.id());
      }
    }
    // Hibernate 7.4 ignores the session's cache mode and read-only default unless it is given them.
    var access =
        session
            .byMultipleIds(persister.getEntityName())
            .with(session.getCacheMode())
            .enableSessionCheck(false)
            .enableOrderedReturn(false)
            .withBatchSize(ids.size());
    try {
      access.withReadOnly(session.isDefaultReadOnly());
    } catch (NoSuchMethodError hibernate6) {
      // Hibernate 6 has no such method, and follows the session.
    }
    access.multiLoad(ids);
  }

  private static void loadAlone(Object reference) {
    try {
      if (hasUnsavedWrites(reference)) {
        Enhanced.loadKeepingWrites(reference);
      } else {
        Hibernate.initialize(reference);
      }
    } catch (EntityNotFoundException | ObjectNotFoundException gone) {
      // It fails again when it is used.
    }
  }

  private static boolean hasUnsavedWrites(Object value) {
    return Enhanced.interceptor(value) instanceof EnhancementAsProxyLazinessInterceptor enhanced
        && enhanced.hasWrittenFieldNames();
  }

  // True if the session holds this very proxy, still unloaded. That of an Envers revision, for one,
  // is not the session's own.
  private boolean awaitsRow(Object proxy, Object id) {
    PersistenceContext context = session.getPersistenceContextInternal();
    EntityKey key = session.generateEntityKey(id, persister);
    EntityHolder holder = context.getEntityHolder(key);
    return holder != null
        && holder.getManagedObject() == proxy
        && !holder.isInitialized()
        && !context.containsDeletedUnloadedEntityKey(key);
  }

  private boolean isCached(Object id) {
    if (!persister.canReadFromCache() || !session.getCacheMode().isGetEnabled()) {
      return false;
    }
    EntityDataAccess cache = persister.getCacheAccessStrategy();
    Object cacheKey =
        cache.generateCacheKey(id, persister, session.getFactory(), session.getTenantIdentifier());
    return cache.get(session, cacheKey) != null;
  }
}
