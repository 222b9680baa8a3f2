package io.github.zenqueries.internal.hibernate.naming;

import io.github.zenqueries.internal.hibernate.loading.Batching;
import io.github.zenqueries.internal.lazy.LazyLoads;
import org.hibernate.event.service.spi.EventListenerRegistry;
import org.hibernate.event.spi.EventType;
import org.hibernate.event.spi.InitializeCollectionEvent;
import org.hibernate.event.spi.InitializeCollectionEventListener;
import org.hibernate.event.spi.LoadEvent;
import org.hibernate.event.spi.LoadEventListener;
import org.hibernate.event.spi.PostLoadEvent;
import org.hibernate.event.spi.PostLoadEventListener;

/**
 * Marks the start and end of each load. These listeners join the others, one in front and one
 * behind, so that every other listener stays where its owner can find or replace it.
 */
public final class LoadListeners {
  private LoadListeners() {}

  public static void register(EventListenerRegistry registry) {
    LazyLoads.watchWith(new LoadsUnderWay());
    registry.prependListeners(EventType.LOAD, new Start());
    registry.prependListeners(EventType.INIT_COLLECTION, new Start());
    registry.appendListeners(EventType.LOAD, new End());
    registry.appendListeners(EventType.INIT_COLLECTION, new End());
    registry.appendListeners(EventType.POST_LOAD, new End());
  }

  private static final class Start implements LoadEventListener, InitializeCollectionEventListener {
    @Override
    public void onLoad(LoadEvent event, LoadType type) {
      if (type == IMMEDIATE_LOAD) {
        LoadsUnderWay.start(event);
      } else if (type == INTERNAL_LOAD_EAGER || type == INTERNAL_LOAD_NULLABLE) {
        EagerLoads.start(event.getSession());
      }
    }

    @Override
    public void onInitializeCollection(InitializeCollectionEvent event) {
      LoadsUnderWay.start(event);
    }
  }

  private static final class End
      implements LoadEventListener, InitializeCollectionEventListener, PostLoadEventListener {
    @Override
    public void onLoad(LoadEvent event, LoadType type) {
      if (type == IMMEDIATE_LOAD) {
        LoadsUnderWay.end(event);
      }
    }

    @Override
    public void onInitializeCollection(InitializeCollectionEvent event) {
      LoadsUnderWay.end(event);
      LoadsUnderWay.collectionLoaded(event.getSession(), event.getCollection());
    }

    @Override
    public void onPostLoad(PostLoadEvent event) {
      Batching.entityLoaded(event.getSession(), event.getEntity());
      EnhancedLoads.entityLoaded(event.getSession(), event.getEntity());
      ProxyOwners.entityLoaded(event.getSession(), event.getPersister(), event.getEntity());
    }
  }
}
