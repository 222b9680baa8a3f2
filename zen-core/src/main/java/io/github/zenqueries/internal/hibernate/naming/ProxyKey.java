package io.github.zenqueries.internal.hibernate.naming;

import org.hibernate.proxy.LazyInitializer;
import org.jspecify.annotations.Nullable;

/**
 * Identifies a proxy in maps, by its entity and id. Ids are compared with {@code ==}: a load event
 * carries the proxy's own id object, and an id's {@code equals} could run SQL.
 */
record ProxyKey(String entityName, Object id) {
  static ProxyKey of(LazyInitializer proxy) {
    return new ProxyKey(proxy.getEntityName(), proxy.getInternalIdentifier());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProxyKey key && id == key.id && entityName.equals(key.entityName);
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(id);
  }
}
