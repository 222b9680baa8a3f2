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
 * The attributes of one entity type that can hold something lazy, with their names. A request may
 * walk thousands of instances, so this is read from the mapping once a request.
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

  /** Turns {@code com.shop.Order} or {@code com.shop.Model$Order} into {@code Order}. */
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
