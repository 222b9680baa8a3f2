package io.github.zenqueries.internal.hibernate.loading;

import java.util.IdentityHashMap;
import java.util.Set;
import org.hibernate.Hibernate;
import org.hibernate.collection.spi.PersistentCollection;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what batches have loaded ahead, with its proxies and collections unloaded again. So the
 * first read of each still reaches the load listeners, and code that asks what is loaded gets the
 * answer it would get without batching. What is never released is an ordinary lazy value.
 */
final class Reserve {
  private final IdentityHashMap<Object, @Nullable Object[]> proxies = new IdentityHashMap<>();
  private final IdentityHashMap<Object, @Nullable Object[]> collections = new IdentityHashMap<>();

  static boolean canHold(Object value) {
    return Unloading.isPossible(value) && !isChanged(value);
  }

  /** A proxy whose row is gone is not loaded, and stays as it is. */
  void hold(Object value) {
    if (Hibernate.isInitialized(value)) {
      placeOf(value).put(value, Unloading.unload(value));
    }
  }

  boolean holds(Object value) {
    return placeOf(value).containsKey(value) && !isChanged(value);
  }

  /** Makes a value loaded, if it is held, and with a collection the proxies in it. */
  void release(Object value) {
    @Nullable Object[] contents = placeOf(value).remove(value);
    if (contents != null) {
      Unloading.restore(value, contents);
    }
    if (value instanceof PersistentCollection && !proxies.isEmpty()) {
      Roots.forEachMember(
          value,
          member -> {
            if (!Hibernate.isInitialized(member)) {
              release(member);
            }
          });
    }
  }

  void drop(Object value) {
    placeOf(value).remove(value);
  }

  /** Before a load: a proxy that is loaded by now was loaded by the application. */
  void dropLoadedProxies() {
    proxies.keySet().removeIf(Hibernate::isInitialized);
  }

  /**
   * After a load. Hibernate marks a proxy as loaded as soon as a row refers to it and its entity is
   * in the session, which lazy loading would not have led to.
   *
   * @param fetched the classes whose rows the load may really have read
   */
  void unloadProxiesAgain(Set<Class<?>> fetched) {
    for (Object proxy : proxies.keySet()) {
      if (Hibernate.isInitialized(proxy) && !fetched.contains(Hibernate.getClass(proxy))) {
        Unloading.unload(proxy);
      }
    }
  }

  boolean hasProxies() {
    return !proxies.isEmpty();
  }

  /** Before a flush: afterwards nothing would show that these contents are out of date. */
  void dropChanged() {
    collections.keySet().removeIf(Reserve::isChanged);
  }

  private IdentityHashMap<Object, @Nullable Object[]> placeOf(Object value) {
    return value instanceof PersistentCollection ? collections : proxies;
  }

  private static boolean isChanged(Object value) {
    return value instanceof PersistentCollection<?> collection && collection.hasQueuedOperations();
  }
}
