package io.github.zenqueries.internal.hibernate.loading;

import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.FetchParent;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Root;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.hibernate.engine.FetchStyle;
import org.hibernate.event.spi.EventSource;
import org.hibernate.metamodel.mapping.AssociationKey;
import org.hibernate.metamodel.mapping.EntityMappingType;
import org.hibernate.metamodel.mapping.EntityValuedModelPart;
import org.hibernate.metamodel.mapping.internal.ToOneAttributeMapping;
import org.hibernate.persister.collection.CollectionPersister;
import org.hibernate.persister.entity.EntityPersister;

/**
 * Loads entities or collections that have {@link SharedBags}, with a query. A query joins only what
 * it names, and this one names the eager to-ones. Hibernate then selects each eager collection by
 * itself, once. Where no query would be right, nothing is loaded here, and so each is loaded alone.
 */
final class JoinQuery {
  private final EventSource session;
  private final Set<AssociationKey> joined = new HashSet<>();

  JoinQuery(EventSource session) {
    this.session = session;
  }

  void loadEntities(EntityPersister entity, List<Object> proxies) {
    select(entity, proxies, root -> joinEagerToOnes(root, entity));
  }

  void loadCollections(CollectionPersister collection, List<Object> owners) {
    EntityPersister owner = collection.getOwnerEntityPersister();
    String prefix = owner.getEntityName() + ".";
    // In this cache mode, selecting the owners would overwrite their changes.
    if (session.getCacheMode().name().equals("REFRESH_SESSION")
        || !collection.getRole().startsWith(prefix)) {
      return;
    }
    joined.add(collection.getAttributeMapping().getKeyDescriptor().getAssociationKey());
    select(
        owner,
        owners,
        root -> {
          FetchParent<?, ?> elements = root;
          for (String name : collection.getRole().substring(prefix.length()).split("\\.", -1)) {
            elements = elements.fetch(name, JoinType.LEFT);
          }
          if (collection.getAttributeMapping().getElementDescriptor()
              instanceof EntityValuedModelPart element) {
            joinEagerToOnes(elements, element.getEntityMappingType());
          }
        });
  }

  private void select(EntityPersister entity, List<Object> rows, Consumer<Root<?>> addJoins) {
    Class<?> type = entity.getMappedClass();
    // A fetch profile adds its joins to a query too. And a query cannot name an entity that has no
    // class of its own.
    if (session.getLoadQueryInfluencers().hasEnabledFetchProfiles()
        || !entity.getEntityName().equals(type.getName())) {
      return;
    }
    EntityManager manager = session;
    CriteriaQuery<Object> query = manager.getCriteriaBuilder().createQuery();
    Root<?> root = query.from(type);
    addJoins.accept(root);
    query.select(root).where(root.in(rows));
    manager.createQuery(query).setFlushMode(FlushModeType.COMMIT).getResultList();
  }

  private void joinEagerToOnes(FetchParent<?, ?> parent, EntityMappingType entity) {
    for (int i = 0; i < entity.getNumberOfAttributeMappings(); i++) {
      if (entity.getAttributeMapping(i) instanceof ToOneAttributeMapping toOne
          && toOne.getMappedFetchOptions().getStyle() == FetchStyle.JOIN
          && joined.add(toOne.getForeignKeyDescriptor().getAssociationKey())) {
        joinEagerToOnes(
            parent.fetch(toOne.getAttributeName(), JoinType.LEFT), toOne.getEntityMappingType());
      }
    }
  }
}
