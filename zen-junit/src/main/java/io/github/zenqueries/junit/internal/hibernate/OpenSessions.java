package io.github.zenqueries.junit.internal.hibernate;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/**
 * The Hibernate sessions that this thread has used and not closed, for {@code withFreshSession()}
 * and the warning about a fixture. {@code HibernateObserver} fills it, and it needs no Hibernate
 * itself.
 */
public final class OpenSessions {
  /** What sessions hold, and so answer without SQL. */
  public enum Content {
    NOTHING,
    LOADED_ENTITIES,
    /** Entities that the session saved itself, as a test's fixture does. */
    SAVED_ENTITIES
  }

  /**
   * A weak reference to one session. It is an interface so that this class loads without Hibernate.
   */
  interface Handle {
    Content content();

    void flush();

    void clear();
  }

  private static final ThreadLocal<Map<Object, Handle>> USED =
      ThreadLocal.withInitial(WeakHashMap::new);

  private OpenSessions() {}

  static Handle track(Object session, Supplier<Handle> handle) {
    return USED.get().computeIfAbsent(session, absent -> handle.get());
  }

  public static Content content() {
    return handles().stream()
        .map(Handle::content)
        .max(Comparator.naturalOrder())
        .orElse(Content.NOTHING);
  }

  /**
   * Flushes each session that a commit would flush: one in a transaction, and not in manual mode.
   */
  public static void flush() {
    handles().forEach(Handle::flush);
  }

  public static void flushAndClear() {
    flush();
    handles().forEach(Handle::clear);
  }

  private static List<Handle> handles() {
    return List.copyOf(USED.get().values());
  }
}
