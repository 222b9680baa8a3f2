package io.github.zenqueries.internal.hibernate.naming;

import io.github.zenqueries.Adapter;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.CompositeIdentifierMapping;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;
import org.hibernate.metamodel.mapping.EntityMappingType;
import org.hibernate.metamodel.mapping.EntityValuedModelPart;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/**
 * What a walk needs of an entity's mapping. A request walks thousands of instances, so it keeps
 * this for each entity.
 *
 * @param slots the attributes that may refer to an entity, or be lazy
 */
record EntityLayout(List<Slot> slots, boolean enhanced, @Nullable CompositeIdentifierMapping key) {
  record Slot(int index, String association, AttributeMapping attribute, boolean toOne) {}

  private static final class Known {
    final IdentityHashMap<EntityPersister, EntityLayout> layouts = new IdentityHashMap<>();
  }

  static EntityLayout of(EntityPersister persister) {
    return Adapter.state(Known.class, Known::new)
        .layouts
        .computeIfAbsent(persister, EntityLayout::read);
  }

  private static EntityLayout read(EntityPersister persister) {
    boolean enhanced = persister.getBytecodeEnhancementMetadata().isEnhancedForLazyLoading();
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < persister.getNumberOfAttributeMappings(); i++) {
      AttributeMapping attribute = persister.getAttributeMapping(i);
      if (enhanced || mayRefer(attribute)) {
        // An inherited attribute is named after the entity that declares it, as a role is.
        String owner =
            attribute.getDeclaringType() instanceof EntityMappingType declaring
                ? declaring.getEntityName()
                : persister.getEntityName();
        String name = shortName(owner) + "." + attribute.getAttributeName();
        slots.add(new Slot(i, name, attribute, attribute instanceof EntityValuedModelPart));
      }
    }
    return new EntityLayout(
        slots,
        enhanced,
        persister.getIdentifierMapping() instanceof CompositeIdentifierMapping key ? key : null);
  }

  static String shortName(String entityName) {
    return entityName.substring(
        Math.max(entityName.lastIndexOf('.'), entityName.lastIndexOf('$')) + 1);
  }

  static boolean mayRefer(AttributeMapping attribute) {
    return attribute instanceof EntityValuedModelPart
        || attribute instanceof EmbeddableValuedModelPart
        || attribute instanceof PluralAttributeMapping;
  }
}
