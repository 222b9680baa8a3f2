package io.github.zenqueries.junit.internal.hibernate;

import io.github.zenqueries.internal.log.Log;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.event.service.spi.EventListenerRegistry;
import org.hibernate.event.spi.EventType;
import org.hibernate.event.spi.FlushEvent;
import org.hibernate.event.spi.FlushEventListener;
import org.hibernate.event.spi.MergeContext;
import org.hibernate.event.spi.MergeEvent;
import org.hibernate.event.spi.MergeEventListener;
import org.hibernate.event.spi.PersistContext;
import org.hibernate.event.spi.PersistEvent;
import org.hibernate.event.spi.PersistEventListener;
import org.hibernate.event.spi.PostLoadEvent;
import org.hibernate.event.spi.PostLoadEventListener;
import org.hibernate.integrator.spi.Integrator;
import org.hibernate.mapping.PersistentClass;
import org.hibernate.mapping.Table;
import org.hibernate.service.spi.SessionFactoryServiceRegistry;

/**
 * Fills {@link EntityTables} and {@link OpenSessions}. Hibernate loads this class as a service. It
 * only looks, and with the Hibernate setting {@code zen.enabled=false} it adds no listener.
 */
public final class HibernateObserver implements Integrator {
  @Override
  public void integrate(
      Metadata metadata, BootstrapContext bootstrap, SessionFactoryImplementor factory) {
    try {
      metadata.getEntityBindings().forEach(HibernateObserver::register);
      if (!"false".equalsIgnoreCase(String.valueOf(factory.getProperties().get("zen.enabled")))) {
        EventListenerRegistry listeners = factory.getEventEngine().getListenerRegistry();
        SessionUse use = new SessionUse();
        listeners.appendListeners(EventType.PERSIST, use);
        listeners.appendListeners(EventType.MERGE, use);
        listeners.appendListeners(EventType.POST_LOAD, use);
        listeners.appendListeners(EventType.FLUSH, use);
      }
    } catch (RuntimeException | LinkageError e) {
      Log.warn(
          "Could not observe Hibernate, so tests cannot name entities or get a fresh session", e);
    }
  }

  @Override
  public void disintegrate(
      SessionFactoryImplementor factory, SessionFactoryServiceRegistry services) {}

  private static void register(PersistentClass entity) {
    if (entity.getClassName() != null) {
      Set<String> tables = new HashSet<>();
      entity.getSubclassTableClosure().forEach(table -> tables.add(name(table)));
      entity.getSubclassJoinClosure().forEach(join -> tables.add(name(join.getTable())));
      EntityTables.register(
          entity.getClassName(), new EntityTables.Mapping(name(entity.getTable()), tables));
    }
  }

  /** Some mappings put the schema into the name. */
  private static String name(Table table) {
    String name = table.getName().toLowerCase(Locale.ROOT);
    return table.isQuoted() ? name : name.substring(name.lastIndexOf('.') + 1);
  }

  private static final class SessionUse
      implements PersistEventListener,
          MergeEventListener,
          PostLoadEventListener,
          FlushEventListener {
    @Override
    public void onPersist(PersistEvent event) {
      track(event.getSession()).saved(event.getObject());
    }

    @Override
    public void onPersist(PersistEvent event, PersistContext cascade) {}

    @Override
    public void onMerge(MergeEvent event) {
      track(event.getSession()).saved(event.getResult());
    }

    @Override
    public void onMerge(MergeEvent event, MergeContext cascade) {}

    @Override
    public void onPostLoad(PostLoadEvent event) {
      track(event.getSession());
    }

    @Override
    public void onFlush(FlushEvent event) {
      track(event.getSession());
    }

    private static SessionHandle track(SessionImplementor session) {
      return (SessionHandle) OpenSessions.track(session, () -> new SessionHandle(session));
    }
  }
}
