package io.github.zenqueries.internal.hibernate.loading;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hibernate.engine.FetchTiming;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;
import org.hibernate.metamodel.mapping.ForeignKeyDescriptor;
import org.hibernate.metamodel.mapping.ManagedMappingType;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.metamodel.mapping.internal.ToOneAttributeMapping;

/** Tells from the mapping what else Hibernate may load along with an entity or embeddable. */
final class EagerFetches {
  private final Set<ManagedMappingType> visited = new HashSet<>();
  private final Set<Class<?>> fetched = new HashSet<>();

  private EagerFetches() {}

  /** The classes that may come along with these types. */
  static Set<Class<?>> of(List<ManagedMappingType> types) {
    EagerFetches search = new EagerFetches();
    search.visit(types);
    return search.fetched;
  }

  private void visit(List<ManagedMappingType> types) {
    for (Attribute attribute : Attribute.allOf(types.stream().filter(visited::add).toList())) {
      if (!isLazy(attribute.part())) {
        List<ManagedMappingType> targets = Attribute.targetTypes(attribute.part());
        if (!(attribute.part() instanceof EmbeddableValuedModelPart)) {
          targets.forEach(target -> fetched.add(target.getJavaType().getJavaTypeClass()));
        }
        visit(targets);
      }
    }
  }

  // Only a foreign key to an id lets Hibernate make a proxy without reading the row.
  private static boolean isLazy(ModelPart part) {
    return part instanceof ToOneAttributeMapping toOne
        ? toOne.getMappedFetchOptions().getTiming() == FetchTiming.DELAYED
            && toOne.getSideNature() == ForeignKeyDescriptor.Nature.KEY
            && toOne.isReferenceToPrimaryKey()
            && !toOne.hasNotFoundAction()
        : part instanceof PluralAttributeMapping plural
            && plural.getMappedFetchOptions().getTiming() == FetchTiming.DELAYED;
  }
}
