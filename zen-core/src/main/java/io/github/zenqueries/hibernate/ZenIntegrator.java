package io.github.zenqueries.hibernate;

import io.github.zenqueries.internal.hibernate.naming.LoadListeners;
import io.github.zenqueries.internal.log.Log;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.integrator.spi.Integrator;
import org.hibernate.service.spi.SessionFactoryServiceRegistry;

/**
 * Lets the guard name the association behind each lazy load. Hibernate loads this class as a
 * service; applications do not need it. With the Hibernate setting {@code zen.enabled=false} it
 * does nothing.
 */
public final class ZenIntegrator implements Integrator {
  /** For Hibernate's service loader. */
  public ZenIntegrator() {}

  @Override
  public void integrate(
      Metadata metadata, BootstrapContext bootstrap, SessionFactoryImplementor factory) {
    try {
      if (!"false".equalsIgnoreCase(String.valueOf(factory.getProperties().get("zen.enabled")))) {
        LoadListeners.register(factory.getEventEngine().getListenerRegistry());
      }
    } catch (RuntimeException | LinkageError e) {
      Log.warn("Could not listen to Hibernate, so violations will not name their association", e);
    }
  }

  @Override
  public void disintegrate(
      SessionFactoryImplementor factory, SessionFactoryServiceRegistry services) {}
}
