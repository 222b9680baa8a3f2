package io.github.zenqueries.internal.hibernate.loading;

import java.util.ArrayList;
import java.util.List;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.engine.spi.EntityKey;
import org.hibernate.engine.spi.LoadQueryInfluencers;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.persister.collection.CollectionPersister;
import org.hibernate.persister.entity.EntityPersister;

/** Finds the unloaded values that Hibernate's batch or subselect fetching may add to a load. */
public final class FetchedAlong {
  private FetchedAlong() {}

  public static List<Object> withProxy(
      SharedSessionContractImplementor session, String entityName, Object id) {
    EntityPersister persister =
        session.getFactory().getMappingMetamodel().getEntityDescriptor(entityName);
    List<Object> others = new ArrayList<>();
    if (session.getLoadQueryInfluencers().effectivelyBatchLoadable(persister)) {
      EntityKey own = session.generateEntityKey(id, persister);
      session
          .getPersistenceContextInternal()
          .getEntityHoldersByKey()
          .forEach(
              (key, holder) -> {
                if (holder.getEntity() == null
                    && holder.getProxy() != null
                    && key.getEntityName().equals(entityName)
                    && !key.equals(own)) {
                  others.add(holder.getProxy());
                }
              });
    }
    return others;
  }

  public static List<Object> withCollection(
      SharedSessionContractImplementor session, PersistentCollection<?> own) {
    CollectionPersister persister =
        session.getFactory().getMappingMetamodel().getCollectionDescriptor(own.getRole());
    LoadQueryInfluencers settings = session.getLoadQueryInfluencers();
    List<Object> others = new ArrayList<>();
    if (settings.effectivelyBatchLoadable(persister)
        || settings.effectiveSubselectFetchEnabled(persister)) {
      session
          .getPersistenceContextInternal()
          .forEachCollectionEntry(
              (collection, entry) -> {
                if (collection != own
                    && !collection.wasInitialized()
                    && entry.getLoadedPersister() == persister) {
                  others.add(collection);
                }
              },
              false);
    }
    return others;
  }
}
