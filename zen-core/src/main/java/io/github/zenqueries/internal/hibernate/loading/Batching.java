package io.github.zenqueries.internal.hibernate.loading;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.internal.lazy.EntityReader;
import java.util.IdentityHashMap;
import java.util.List;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.event.spi.EventSource;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/**
 * The entrance to batching, for the load listeners. It keeps a {@link SessionBatches} for each
 * session in which a load was let through, until the thread's outermost scope closes.
 */
public final class Batching {
  private final IdentityHashMap<SharedSessionContractImplementor, SessionBatches> sessions =
      new IdentityHashMap<>();

  private Batching() {}

  /** Lets the later loads of these associations bring their siblings, {@code size} at most. */
  public static void permit(
      SharedSessionContractImplementor session,
      List<String> associations,
      int size,
      EntityReader reader) {
    if (!(session instanceof EventSource source)) {
      return;
    }
    Batching request = Adapter.state(Batching.class, Batching::new);
    SessionBatches batches = request.sessions.get(session);
    if (batches == null) {
      // With enable_lazy_load_no_trans, each load has a session of its own.
      request.sessions.keySet().removeIf(SharedSessionContractImplementor::isClosed);
      batches = new SessionBatches(source, reader, size);
      request.sessions.put(session, batches);
    }
    associations.forEach(batches::permit);
  }

  /**
   * A proxy is about to be loaded in a ban. If a batch serves it, Hibernate finds nothing left to
   * do.
   */
  public static void beforeLoad(
      SharedSessionContractImplementor session, String entityName, Object id) {
    SessionBatches batches = of(session);
    if (batches != null) {
      EntityPersister persister =
          session.getFactory().getMappingMetamodel().getEntityDescriptor(entityName);
      Object proxy =
          session
              .getPersistenceContextInternal()
              .getProxy(session.generateEntityKey(id, persister));
      if (proxy != null) {
        batches.loadWithSiblings(proxy);
      }
    }
  }

  /** The same for a collection. Returns the other collections that the batch has brought. */
  public static List<Object> beforeLoad(
      SharedSessionContractImplementor session, PersistentCollection<?> collection) {
    SessionBatches batches = of(session);
    return batches != null ? batches.loadWithSiblings(collection) : List.of();
  }

  public static void entityLoaded(SharedSessionContractImplementor session, Object entity) {
    SessionBatches batches = of(session);
    if (batches != null) {
      batches.siblings().arrived(entity);
    }
  }

  public static void collectionLoaded(
      SharedSessionContractImplementor session, PersistentCollection<?> collection) {
    SessionBatches batches = of(session);
    if (batches != null) {
      batches.siblings().elementsArrived(collection);
    }
  }

  private static @Nullable SessionBatches of(SharedSessionContractImplementor session) {
    Batching request = Adapter.state(Batching.class);
    return request == null ? null : request.sessions.get(session);
  }
}
