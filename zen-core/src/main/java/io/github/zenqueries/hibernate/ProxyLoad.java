package io.github.zenqueries.hibernate;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Description;
import java.util.List;
import org.hibernate.engine.spi.SharedSessionContractImplementor;

/** The lazy load of an entity proxy, which does not know what refers to it. */
record ProxyLoad(SharedSessionContractImplementor session, String entityName, Object id)
    implements Adapter {
  @Override
  public void describe(Description description) {
    List<String> owners = List.of();
    boolean observed = true;
    try {
      ProxyOwners index = ProxyOwners.of(session);
      owners = index.referringTo(entityName, id);
      if (owners.isEmpty()) {
        observed = false;
        owners = index.mappedTo(entityName);
      }
    } finally {
      description.lazyLoad(Associations.shortName(entityName), owners, observed);
    }
  }

  @Override
  public Object fingerprint() {
    return ProxyOwners.of(session).referringTo(entityName, id);
  }
}
