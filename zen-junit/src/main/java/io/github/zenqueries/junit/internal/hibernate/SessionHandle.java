package io.github.zenqueries.junit.internal.hibernate;

import java.lang.ref.WeakReference;
import org.hibernate.FlushMode;
import org.hibernate.engine.spi.SessionImplementor;
import org.jspecify.annotations.Nullable;

/** A session that may have been closed or collected since it was seen. */
final class SessionHandle implements OpenSessions.Handle {
  private final WeakReference<SessionImplementor> session;
  private WeakReference<@Nullable Object> lastSaved = new WeakReference<>(null);

  SessionHandle(SessionImplementor session) {
    this.session = new WeakReference<>(session);
  }

  void saved(@Nullable Object entity) {
    lastSaved = new WeakReference<>(entity);
  }

  @Override
  public OpenSessions.Content content() {
    SessionImplementor open = open();
    if (open == null || open.getPersistenceContextInternal().getNumberOfManagedEntities() == 0) {
      return OpenSessions.Content.NOTHING;
    }
    Object saved = lastSaved.get();
    return saved != null && open.getPersistenceContextInternal().getEntry(saved) != null
        ? OpenSessions.Content.SAVED_ENTITIES
        : OpenSessions.Content.LOADED_ENTITIES;
  }

  @Override
  public void flush() {
    SessionImplementor open = open();
    if (open != null
        && open.isTransactionInProgress()
        && open.getHibernateFlushMode() != FlushMode.MANUAL) {
      open.flush();
    }
  }

  @Override
  public void clear() {
    SessionImplementor open = open();
    if (open != null) {
      open.clear();
    }
  }

  private @Nullable SessionImplementor open() {
    SessionImplementor known = session.get();
    return known != null && known.isOpen() && known.getFactory().isOpen() ? known : null;
  }
}
