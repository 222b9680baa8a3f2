package io.github.zenqueries.internal.hibernate.loading;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.internal.lazy.BatchableLoads;
import io.github.zenqueries.internal.lazy.EntityReader;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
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

  /** A proxy is about to be loaded in a ban. If a batch serves it, Hibernate has nothing to do. */
  public static void beforeLoad(
      SharedSessionContractImplementor session, String entityName, Object id, EntityReader reader) {
    if (BatchableLoads.of(session).isEmpty()) {
      return;
    }
    EntityPersister persister =
        session.getFactory().getMappingMetamodel().getEntityDescriptor(entityName);
    Object proxy =
        session.getPersistenceContextInternal().getProxy(session.generateEntityKey(id, persister));
    if (proxy != null) {
      beforeLoad(session, proxy, reader);
    }
  }

  /** The same for a proxy or collection at hand. Returns the others that a batch has brought. */
  public static List<Object> beforeLoad(
      SharedSessionContractImplementor session, Object value, EntityReader reader) {
    Map<String, Integer> batchable = BatchableLoads.of(session);
    if (batchable.isEmpty() || !(session instanceof EventSource source)) {
      return List.of();
    }
    Batching request = Adapter.state(Batching.class, Batching::new);
    if (!request.sessions.containsKey(session)) {
      request.sessions.keySet().removeIf(SharedSessionContractImplementor::isClosed);
    }
    return request
        .sessions
        .computeIfAbsent(session, first -> new SessionBatches(source, reader))
        .loadWithSiblings(value, batchable);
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
