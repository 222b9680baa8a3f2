package io.github.zenqueries.internal.hibernate.loading;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.internal.lazy.BatchPermit;
import io.github.zenqueries.internal.lazy.EntityReader;
import java.util.IdentityHashMap;
import java.util.List;
import org.hibernate.SessionEventListener;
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

  /**
   * Allows batches for the later loads of a kind.
   *
   * @param kind a collection's role, or a proxy's entity name
   */
  public static void permit(
      SharedSessionContractImplementor session,
      String kind,
      BatchPermit permit,
      EntityReader reader) {
    if (!(session instanceof EventSource source) || !Unloading.isPossible()) {
      return;
    }
    Batching request = Adapter.state(Batching.class, Batching::new);
    SessionBatches batches = request.sessions.get(session);
    if (batches == null) {
      // With enable_lazy_load_no_trans, each load has a session of its own.
      request.sessions.keySet().removeIf(SharedSessionContractImplementor::isClosed);
      batches = new SessionBatches(source, reader);
      request.sessions.put(session, batches);
      source.addEventListeners(FlushListener.INSTANCE);
    }
    batches.permit(kind, permit);
  }

  /** A proxy is about to be loaded. If a batch serves it, Hibernate finds nothing left to do. */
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
        batches.serve(entityName, proxy);
      }
    }
  }

  /** The same for a collection. */
  public static void beforeLoad(
      SharedSessionContractImplementor session, PersistentCollection<?> collection) {
    SessionBatches batches = of(session);
    if (batches != null) {
      batches.serve(collection.getRole(), collection);
    }
  }

  /** Puts into the reserve those of these values that the load under way brings with it. */
  public static void holdAfterLoad(SharedSessionContractImplementor session, List<Object> values) {
    SessionBatches batches = of(session);
    if (batches != null) {
      batches.holdAfterLoad(values);
    }
  }

  public static void afterLoad(SharedSessionContractImplementor session) {
    SessionBatches batches = of(session);
    if (batches != null) {
      batches.loaded();
    }
  }

  public static void entityLoaded(EventSource session, Object entity) {
    SessionBatches batches = of(session);
    if (batches != null) {
      batches.siblings().arrived(entity);
    }
  }

  private static @Nullable SessionBatches of(SharedSessionContractImplementor session) {
    Batching request = Adapter.state(Batching.class);
    return request == null ? null : request.sessions.get(session);
  }

  /** It holds nothing, because a session never gives a listener up. */
  private enum FlushListener implements SessionEventListener {
    INSTANCE;

    @Override
    public void flushStart() {
      Batching request = Adapter.state(Batching.class);
      if (request != null) {
        request.sessions.values().forEach(batches -> batches.reserve().dropChanged());
      }
    }

    @Override
    public void partialFlushStart() {
      flushStart();
    }
  }
}
