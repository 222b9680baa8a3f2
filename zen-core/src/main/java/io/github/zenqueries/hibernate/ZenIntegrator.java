package io.github.zenqueries.hibernate;

import io.github.zenqueries.Scope;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.event.service.spi.EventListenerRegistry;
import org.hibernate.event.spi.EventType;
import org.hibernate.event.spi.InitializeCollectionEvent;
import org.hibernate.event.spi.InitializeCollectionEventListener;
import org.hibernate.event.spi.LoadEvent;
import org.hibernate.event.spi.LoadEventListener;
import org.hibernate.event.spi.PostLoadEvent;
import org.hibernate.event.spi.PostLoadEventListener;
import org.hibernate.integrator.spi.Integrator;
import org.hibernate.service.spi.SessionFactoryServiceRegistry;

/**
 * Puts a scope around each lazy load, so that its statements know their association. Hibernate
 * loads this class as a service; applications do not need it.
 */
public final class ZenIntegrator implements Integrator {
  /** For Hibernate's service loader. */
  public ZenIntegrator() {}

  @Override
  public void integrate(
      Metadata metadata, BootstrapContext bootstrap, SessionFactoryImplementor factory) {
    EventListenerRegistry registry = factory.getEventEngine().getListenerRegistry();
    // The existing listeners are enclosed, not joined: only that gives the scope a finally.
    registry.setListeners(EventType.LOAD, new ProxyLoads(listeners(registry, EventType.LOAD)));
    registry.setListeners(
        EventType.INIT_COLLECTION,
        new CollectionLoads(listeners(registry, EventType.INIT_COLLECTION)));
    registry.appendListeners(EventType.POST_LOAD, new EntityLoads());
  }

  @Override
  public void disintegrate(
      SessionFactoryImplementor factory, SessionFactoryServiceRegistry services) {}

  private static <T> List<T> listeners(EventListenerRegistry registry, EventType<T> type) {
    List<T> listeners = new ArrayList<>();
    registry
        .getEventListenerGroup(type)
        .fireEventOnEachListener(listeners, (listener, all) -> all.add(listener));
    return listeners;
  }

  private record ProxyLoads(List<LoadEventListener> listeners) implements LoadEventListener {
    @Override
    public void onLoad(LoadEvent event, LoadType type) {
      try (Scope scope =
          type == IMMEDIATE_LOAD
              ? new ProxyLoad(event.getSession(), event.getEntityClassName(), event.getEntityId())
                  .enter()
              : null) {
        for (LoadEventListener listener : listeners) {
          listener.onLoad(event, type);
        }
      }
    }
  }

  private record CollectionLoads(List<InitializeCollectionEventListener> listeners)
      implements InitializeCollectionEventListener {
    @Override
    public void onInitializeCollection(InitializeCollectionEvent event) {
      CollectionLoad load = new CollectionLoad(event.getSession(), event.getCollection().getRole());
      try (Scope scope = load.enter()) {
        for (InitializeCollectionEventListener listener : listeners) {
          listener.onInitializeCollection(event);
        }
      }
      ProxyOwners.collectionLoaded(load, event.getCollection());
    }
  }

  private record EntityLoads() implements PostLoadEventListener {
    @Override
    public void onPostLoad(PostLoadEvent event) {
      ProxyOwners.entityLoaded(event.getSession(), event.getPersister(), event.getEntity());
    }
  }
}
