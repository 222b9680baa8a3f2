package io.github.zenqueries.internal.hibernate.loading;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hibernate.engine.FetchStyle;
import org.hibernate.event.spi.EventSource;
import org.hibernate.metamodel.CollectionClassification;
import org.hibernate.metamodel.mapping.AssociationKey;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;
import org.hibernate.metamodel.mapping.EntityMappingType;
import org.hibernate.metamodel.mapping.EntityValuedModelPart;
import org.hibernate.metamodel.mapping.ForeignKeyDescriptor;
import org.hibernate.metamodel.mapping.ManagedMappingType;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.metamodel.mapping.internal.ToOneAttributeMapping;

/**
 * Tells from the mapping whether Hibernate's batch loaders could fill an eager bag wrongly.
 *
 * <p>Say three authors share a team, which has an eager {@code List} of roles. One statement for
 * the authors joins the roles three times, and a bag cannot tell copies from equal elements: it
 * reads {@code [edit, edit, edit]}. {@link JoinQuery} loads such mappings instead.
 */
final class SharedBags {
  private record Visit(ManagedMappingType type, boolean shared) {}

  private final Set<Visit> visited = new HashSet<>();

  /** The foreign keys already followed, which lead back to what is being loaded. */
  private final Set<AssociationKey> waysBack = new HashSet<>();

  /** A fetch profile may join any association. */
  private final boolean joinsAnything;

  SharedBags(EventSource session) {
    this.joinsAnything = session.getLoadQueryInfluencers().hasEnabledFetchProfiles();
  }

  boolean areBehind(EntityMappingType entity) {
    return areBehind(Attribute.withSubtypes(entity), false);
  }

  boolean areBehind(PluralAttributeMapping collection) {
    if (isBag(collection)) {
      return false; // Hibernate joins no other collection to a bag
    }
    // An element's reference to its owner leads to what is loaded already.
    waysBack.add(collection.getKeyDescriptor().getAssociationKey());
    boolean shared =
        collection.getCollectionDescriptor().isManyToMany()
            || collection.getIndexDescriptor() instanceof EntityValuedModelPart;
    return areBehind(Attribute.targetTypes(collection), shared);
  }

  /**
   * Whether a statement for these types joins a bag whose owner may occur in several rows.
   *
   * @param shared whether two rows can already have the same instance of these types
   */
  private boolean areBehind(List<ManagedMappingType> types, boolean shared) {
    return Attribute.allOf(
            types.stream().filter(type -> visited.add(new Visit(type, shared))).toList())
        .stream()
        .anyMatch(attribute -> areBehind(attribute, shared));
  }

  // The search stops at a collection: once Hibernate has joined one, it joins no further bag.
  private boolean areBehind(Attribute attribute, boolean shared) {
    if (attribute.part() instanceof PluralAttributeMapping plural) {
      return shared && isBag(plural) && isJoined(plural.getMappedFetchOptions().getStyle());
    }
    if (attribute.part() instanceof ToOneAttributeMapping toOne) {
      // Not even a one-to-one's foreign key is sure to be unique in the table.
      return isJoined(toOne.getMappedFetchOptions().getStyle())
          && (shared || !waysBack.contains(toOne.getForeignKeyDescriptor().getAssociationKey()))
          && areBehind(toOne, shared || toOne.getSideNature() == ForeignKeyDescriptor.Nature.KEY);
    }
    return attribute.part() instanceof EmbeddableValuedModelPart embedded
        && areBehind(Attribute.targetTypes(embedded), shared);
  }

  private boolean areBehind(ToOneAttributeMapping toOne, boolean shared) {
    if (!shared) {
      waysBack.add(toOne.getForeignKeyDescriptor().getAssociationKey());
    }
    return areBehind(Attribute.targetTypes(toOne), shared);
  }

  private boolean isJoined(FetchStyle style) {
    return joinsAnything || style == FetchStyle.JOIN;
  }

  private static boolean isBag(PluralAttributeMapping plural) {
    return plural.getMappedType().getCollectionSemantics().getCollectionClassification()
        == CollectionClassification.BAG;
  }
}
