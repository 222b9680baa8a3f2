package io.github.zenqueries.internal.hibernate.naming;

import io.github.zenqueries.internal.lazy.EntityReader;
import io.github.zenqueries.internal.lazy.Reference;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.Hibernate;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.EntityMappingType;
import org.hibernate.metamodel.mapping.EntityValuedModelPart;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.proxy.HibernateProxy;
import org.jspecify.annotations.Nullable;

/** The {@link EntityReader} for Hibernate, which reads entities through their mapping. */
record HibernateEntities(SessionFactoryImplementor factory) implements EntityReader {
  private record Identity(Object value) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity identity && value == identity.value;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(value);
    }
  }

  private @Nullable EntityPersister persister(Object value) {
    return factory
        .getMappingMetamodel()
        .findEntityDescriptor(
            value instanceof HibernateProxy proxy
                ? proxy.getHibernateLazyInitializer().getEntityName()
                : value.getClass().getName());
  }

  @Override
  public @Nullable String hierarchyOf(Object value) {
    EntityPersister persister = persister(value);
    return persister == null ? null : persister.getRootEntityName();
  }

  @Override
  public boolean isLoaded(Object value) {
    return Hibernate.isInitialized(value);
  }

  @Override
  public boolean isManaged(Object entity, Object session) {
    return ((SharedSessionContractImplementor) session)
        .getPersistenceContextInternal()
        .isEntryFor(unproxy(entity));
  }

  @Override
  public boolean isCollection(Object value) {
    return value instanceof PersistentCollection;
  }

  @Override
  public Object unproxy(Object value) {
    return value instanceof HibernateProxy proxy && isLoaded(value)
        ? proxy.getHibernateLazyInitializer().getImplementation()
        : value;
  }

  @Override
  public Object key(Object value) {
    return value instanceof HibernateProxy proxy
        ? ProxyKey.of(proxy.getHibernateLazyInitializer())
        : new Identity(value);
  }

  @Override
  public List<Reference> references(Object value) {
    Object entity = unproxy(value);
    EntityPersister persister = persister(entity);
    List<Reference> references = new ArrayList<>();
    if (persister != null) {
      Associations.walk(
          persister,
          entity,
          Associations.compositeId(persister, entity),
          (association, part, held) -> {
            if (held == Associations.UNFETCHED) {
              references.add(new Reference(association, null, false, false));
            } else if (held != null) {
              references.add(new Reference(association, held, isLoaded(held), isJoinable(part)));
            }
          });
    }
    return references;
  }

  private static boolean isJoinable(ModelPart part) {
    return part instanceof EntityValuedModelPart
        && part instanceof AttributeMapping attribute
        && attribute.getDeclaringType() instanceof EntityMappingType owner
        && owner.getSuperMappingType() == null;
  }
}
