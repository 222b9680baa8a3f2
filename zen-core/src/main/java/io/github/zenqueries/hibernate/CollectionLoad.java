package io.github.zenqueries.hibernate;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Description;
import java.util.List;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.persister.collection.CollectionPersister;

/** The lazy load of a collection, whose role is its association. */
record CollectionLoad(SharedSessionContractImplementor session, String role) implements Adapter {
  CollectionPersister persister() {
    return session.getFactory().getMappingMetamodel().getCollectionDescriptor(role);
  }

  @Override
  public void describe(Description description) {
    String association = Associations.ofCollection(persister());
    description.lazyLoad(
        association.substring(0, association.indexOf('.')), List.of(association), true);
  }

  @Override
  public Object fingerprint() {
    return role;
  }
}
