package io.github.zenqueries.internal.hibernate.loading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hibernate.metamodel.MappingMetamodel;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.BasicValuedModelPart;
import org.hibernate.metamodel.mapping.DiscriminatedAssociationModelPart;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;
import org.hibernate.metamodel.mapping.EntityIdentifierMapping;
import org.hibernate.metamodel.mapping.EntityMappingType;
import org.hibernate.metamodel.mapping.EntityValuedModelPart;
import org.hibernate.metamodel.mapping.ManagedMappingType;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.NonAggregatedIdentifierMapping;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.jspecify.annotations.Nullable;

/**
 * A mapped attribute or id of an entity or embeddable.
 *
 * @param owner the class whose instances have it
 */
record Attribute(Class<?> owner, String name, ModelPart part) {
  /** The attributes of these types, each once however many of them inherit it. */
  static List<Attribute> allOf(Collection<ManagedMappingType> types) {
    Set<Attribute> all = new LinkedHashSet<>();
    for (ManagedMappingType type : types) {
      for (int i = 0; i < type.getNumberOfAttributeMappings(); i++) {
        AttributeMapping attribute = type.getAttributeMapping(i);
        all.add(of(attribute.getDeclaringType(), attribute));
      }
      if (type instanceof EntityMappingType entity) {
        EntityMappingType root = entity.getRootEntityDescriptor();
        EntityIdentifierMapping id = root.getIdentifierMapping();
        if (id instanceof NonAggregatedIdentifierMapping key) {
          key.getVirtualIdEmbeddable().forEachAttributeMapping(part -> all.add(of(root, part)));
        } else {
          all.add(new Attribute(classOf(root), id.getAttributeName(), id));
        }
      }
    }
    // Hibernate's own attributes, such as the back reference of a one-sided collection.
    all.removeIf(attribute -> attribute.name.startsWith("_") && attribute.isSynthetic());
    return List.copyOf(all);
  }

  /**
   * The types whose attributes may follow this part in a path: for {@code Order.items}, {@code
   * Item} and its subclasses.
   */
  static List<ManagedMappingType> targetTypes(ModelPart part) {
    List<ManagedMappingType> types = new ArrayList<>();
    if (part instanceof PluralAttributeMapping plural) {
      types.addAll(targetTypes(plural.getElementDescriptor()));
      if (plural.getIndexDescriptor() instanceof EntityValuedModelPart key) {
        types.addAll(targetTypes(key));
      }
    } else if (part instanceof EntityValuedModelPart toOne) {
      types.addAll(withSubtypes(toOne.getEntityMappingType()));
    } else if (part instanceof EmbeddableValuedModelPart embedded) {
      types.add(embedded.getEmbeddableTypeDescriptor());
    } else if (part instanceof DiscriminatedAssociationModelPart any) {
      metamodel(any.findContainingEntityMapping()).forEachEntityDescriptor(types::add);
    }
    return types;
  }

  static List<ManagedMappingType> withSubtypes(EntityMappingType entity) {
    Set<ManagedMappingType> types = new LinkedHashSet<>(List.of(entity));
    for (String name : entity.getSubclassEntityNames()) {
      types.add(metamodel(entity).getEntityDescriptor(name));
    }
    return List.copyOf(types);
  }

  boolean isBasic() {
    return part instanceof BasicValuedModelPart;
  }

  /** Reads this attribute. The instance must be the entity itself, not its proxy. */
  @Nullable Object read(Object instance) {
    if (part instanceof EntityIdentifierMapping id) {
      return id.getIdentifier(instance);
    }
    return Enhanced.isUnread(instance, name)
        ? Enhanced.read(instance, name)
        : ((AttributeMapping) part).getValue(instance);
  }

  private boolean isSynthetic() {
    return name.endsWith("Backref") || name.equals("_identifierMapper");
  }

  private static Attribute of(ManagedMappingType declaring, AttributeMapping attribute) {
    return new Attribute(classOf(declaring), attribute.getAttributeName(), attribute);
  }

  private static Class<?> classOf(ManagedMappingType type) {
    return type.getJavaType().getJavaTypeClass();
  }

  private static MappingMetamodel metamodel(EntityMappingType entity) {
    return entity.getEntityPersister().getFactory().getMappingMetamodel();
  }
}
