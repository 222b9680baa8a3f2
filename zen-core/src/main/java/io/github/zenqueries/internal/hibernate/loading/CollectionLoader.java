package io.github.zenqueries.internal.hibernate.loading;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hibernate.Hibernate;
import org.hibernate.cache.spi.access.CollectionDataAccess;
import org.hibernate.collection.spi.AbstractPersistentCollection;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.engine.spi.BatchFetchQueue;
import org.hibernate.engine.spi.CollectionEntry;
import org.hibernate.engine.spi.LoadQueryInfluencers;
import org.hibernate.engine.spi.PersistenceContext;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.event.internal.DefaultInitializeCollectionEventListener;
import org.hibernate.event.spi.EventSource;
import org.hibernate.loader.ast.internal.CollectionLoaderNamedQuery;
import org.hibernate.loader.ast.internal.CollectionLoaderSingleKey;
import org.hibernate.loader.ast.spi.BatchLoaderFactory;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.persister.collection.AbstractCollectionPersister;
import org.jspecify.annotations.Nullable;

/**
 * Loads collections of one role with a batch loader of Hibernate's, made for the occasion. So
 * neither a mapped batch size nor the session's has a say, and neither has to be changed.
 */
record CollectionLoader(EventSource session, AbstractCollectionPersister persister)
    implements BatchLoader {
  static void loadAll(List<Object> collections) {
    BatchLoader.loadAll(collections, CollectionLoader::of, Hibernate::initialize);
  }

  /** Null if the collection is loaded, detached or cached, or has a query of its own. */
  static @Nullable CollectionLoader of(Object value) {
    if (!(value instanceof AbstractPersistentCollection<?> collection)
        || collection.wasInitialized()) {
      return null;
    }
    EventSource session = BatchLoader.open(collection.getSession());
    CollectionEntry entry =
        session == null
            ? null
            : session.getPersistenceContextInternal().getCollectionEntry(collection);
    if (session == null
        || entry == null
        || entry.getLoadedKey() == null
        || !(entry.getLoadedPersister() instanceof AbstractCollectionPersister persister)
        || persister.getCollectionLoader() instanceof CollectionLoaderNamedQuery) {
      return null;
    }
    CollectionLoader loader = new CollectionLoader(session, persister);
    return loader.isCached(entry.getLoadedKey()) ? null : loader;
  }

  @Override
  public int keyColumns() {
    return persister.getAttributeMapping().getKeyDescriptor().getJdbcTypeCount();
  }

  @Override
  public void load(List<Object> values) {
    if (new SharedBags(session).areBehind(persister.getAttributeMapping())) {
      new JoinQuery(session)
          .loadCollections(
              persister,
              values.stream()
                  .map(value -> ((PersistentCollection<?>) value).getOwner())
                  .filter(Objects::nonNull)
                  .toList());
    } else {
      loadByKeys(values);
    }
  }

  private void loadByKeys(List<Object> values) {
    PersistenceContext context = session.getPersistenceContextInternal();
    BatchFetchQueue queue = context.getBatchFetchQueue();
    List<CollectionEntry> queued = new ArrayList<>(values.size());
    PersistentCollection<?> last = null;
    // A batch loader of size n takes the key that it is given and the n - 1 before it in the
    // session's queue. So these go to the end, behind whatever the session has queued itself.
    for (Object value : values) {
      if (value instanceof PersistentCollection<?> collection && !collection.wasInitialized()) {
        CollectionEntry entry = context.getCollectionEntry(collection);
        queue.removeBatchLoadableCollection(entry);
        queue.addBatchLoadableCollection(collection, entry);
        queued.add(entry);
        last = collection;
      }
    }
    if (last == null) {
      return;
    }
    Object key = context.getCollectionEntry(last).getLoadedKey();
    try {
      hibernateLoader(queued.size()).load(key, session);
      DefaultInitializeCollectionEventListener.handlePotentiallyEmptyCollection(
          last, context, key, persister);
    } catch (RuntimeException | LinkageError e) {
      if (!session.getLoadQueryInfluencers().effectivelyBatchLoadable(persister)) {
        queued.forEach(queue::removeBatchLoadableCollection);
      }
      throw e;
    }
  }

  private org.hibernate.loader.ast.spi.CollectionLoader hibernateLoader(int size) {
    SessionFactoryImplementor factory = session.getFactory();
    LoadQueryInfluencers influencers = session.getLoadQueryInfluencers();
    PluralAttributeMapping mapping = persister.getAttributeMapping();
    return size == 1
        ? new CollectionLoaderSingleKey(mapping, influencers, factory)
        : factory
            .getServiceRegistry()
            .requireService(BatchLoaderFactory.class)
            .createCollectionBatchLoader(size, influencers, mapping, factory);
  }

  private boolean isCached(Object key) {
    if (!persister.hasCache()
        || !session.getCacheMode().isGetEnabled()
        || persister.isAffectedByEnabledFilters(session)) {
      return false;
    }
    CollectionDataAccess cache = persister.getCacheAccessStrategy();
    Object cacheKey =
        cache.generateCacheKey(key, persister, session.getFactory(), session.getTenantIdentifier());
    return cache.get(session, cacheKey) != null;
  }
}
