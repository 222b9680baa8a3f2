package io.github.zenqueries.internal.hibernate.naming;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.hibernate.Hibernate;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.CompositeIdentifierMapping;
import org.hibernate.metamodel.mapping.EmbeddableMappingType;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;
import org.hibernate.metamodel.mapping.EntityValuedModelPart;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.NonAggregatedIdentifierMapping;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.persister.collection.CollectionPersister;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/**
 * Walks the associations of an entity, loading nothing, and names them {@code Entity.attribute}.
 */
final class Associations {
  /** Receives an association, and its value if an instance is being walked. */
  interface Visitor {
    void visit(String association, ModelPart part, @Nullable Object value);
  }

  /** The value of an enhanced entity's attribute that has not been loaded. */
  static final Object UNFETCHED = new Object();

  private Associations() {}

  static CollectionPersister persister(
      SharedSessionContractImplementor session, PersistentCollection<?> collection) {
    return session.getFactory().getMappingMetamodel().getCollectionDescriptor(collection.getRole());
  }

  /** The value of the entity's {@code @EmbeddedId}, which may hold associations, or null. */
  static @Nullable Object compositeId(EntityPersister persister, Object entity) {
    CompositeIdentifierMapping key = EntityLayout.of(persister).key();
    return key != null && !(key instanceof NonAggregatedIdentifierMapping)
        ? key.getIdentifier(entity)
        : null;
  }

  /** Names a collection: the role {@code com.shop.Order.items} becomes {@code Order.items}. */
  static String ofCollection(CollectionPersister persister) {
    String owner = persister.getOwnerEntityPersister().getEntityName();
    String role = persister.getRole();
    return EntityLayout.shortName(owner)
        + role.substring(role.startsWith(owner + ".") ? owner.length() : role.lastIndexOf('.'));
  }

  /**
   * Visits the associations of an entity and its id. With a null entity, it visits the mapped
   * to-one associations, without values.
   */
  static void walk(
      EntityPersister persister, @Nullable Object entity, @Nullable Object id, Visitor visitor) {
    EntityLayout layout = EntityLayout.of(persister);
    for (EntityLayout.Slot slot : layout.slots()) {
      AttributeMapping attribute = slot.attribute();
      if (layout.enhanced()
          && entity != null
          && !Hibernate.isPropertyInitialized(entity, attribute.getAttributeName())) {
        visitor.visit(slot.association(), attribute, UNFETCHED);
      } else if (slot.toOne() || EntityLayout.mayRefer(attribute)) {
        Object value = entity == null ? null : persister.getValue(entity, slot.index());
        walk(slot.association(), attribute, value, visitor);
      }
    }
    CompositeIdentifierMapping key = layout.key();
    if (key != null) {
      String owner = EntityLayout.shortName(persister.getRootEntityName());
      if (key instanceof NonAggregatedIdentifierMapping) {
        walk(owner, key, entity, visitor);
      } else {
        walk(owner + "." + key.getAttributeName(), key, id, visitor);
      }
    }
  }

  /** Walks the elements of a loaded collection of embeddables. */
  static void walk(
      CollectionPersister persister, PersistentCollection<?> collection, Visitor visitor) {
    if (collection.wasInitialized()
        && persister.getAttributeMapping().getElementDescriptor()
            instanceof EmbeddableValuedModelPart embeddable) {
      Collection<?> elements =
          collection instanceof Map<?, ?> map
              ? map.values()
              : collection instanceof Collection<?> all ? all : List.of();
      elements.forEach(element -> walk(ofCollection(persister), embeddable, element, visitor));
    }
  }

  private static void walk(String name, ModelPart part, @Nullable Object value, Visitor visitor) {
    if (part instanceof EntityValuedModelPart toOne) {
      visitor.visit(name, toOne, value);
    } else if (part instanceof PluralAttributeMapping plural
        && value instanceof PersistentCollection<?> collection) {
      visitor.visit(name, plural, collection);
      walk(plural.getCollectionDescriptor(), collection, visitor);
    } else if (part instanceof EmbeddableValuedModelPart embedded) {
      EmbeddableMappingType embeddable = embedded.getEmbeddableTypeDescriptor();
      boolean present = embeddable.getMappedJavaType().getJavaTypeClass().isInstance(value);
      for (int i = 0; i < embeddable.getNumberOfAttributeMappings(); i++) {
        AttributeMapping attribute = embeddable.getAttributeMapping(i);
        if (EntityLayout.mayRefer(attribute)) {
          walk(
              name + "." + attribute.getAttributeName(),
              attribute,
              present ? embeddable.getValue(value, i) : null,
              visitor);
        }
      }
    }
  }
}
