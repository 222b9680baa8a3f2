package io.github.zenqueries.internal.hibernate.loading;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hibernate.SessionFactory;
import org.hibernate.SessionFactoryObserver;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.integrator.spi.Integrator;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.service.spi.SessionFactoryServiceRegistry;

/**
 * Knows the open session factories, because a loaded entity does not lead to its mapping. It adds
 * no event listener, and ignores {@code zen.enabled}: code that prefetches must work either way.
 */
public final class Mappings implements Integrator {
  private static final List<SessionFactoryImplementor> NEWEST_FIRST = new CopyOnWriteArrayList<>();

  @Override
  public void integrate(
      Metadata metadata, BootstrapContext bootstrap, SessionFactoryImplementor factory) {
    factory.addObserver(
        new SessionFactoryObserver() {
          @Override
          public void sessionFactoryCreated(SessionFactory created) {
            NEWEST_FIRST.add(0, factory);
          }
        });
  }

  @Override
  public void disintegrate(
      SessionFactoryImplementor factory, SessionFactoryServiceRegistry services) {
    NEWEST_FIRST.remove(factory);
  }

  public static List<SessionFactoryImplementor> factories() {
    return List.copyOf(NEWEST_FIRST);
  }

  static Optional<EntityPersister> entity(Class<?> type) {
    return NEWEST_FIRST.stream()
        .map(factory -> factory.getMappingMetamodel().findEntityDescriptor(type))
        // Hibernate goes by the name, which a class of another application may have too.
        .filter(persister -> persister != null && persister.getMappedClass() == type)
        .findFirst();
  }
}
