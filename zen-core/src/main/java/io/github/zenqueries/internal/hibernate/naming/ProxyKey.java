package io.github.zenqueries.internal.hibernate.naming;

import org.hibernate.proxy.LazyInitializer;
import org.jspecify.annotations.Nullable;

/**
 * Stands for a proxy. It compares ids by identity: a load is given the proxy's own, and an id's
 * equals could run SQL.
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
