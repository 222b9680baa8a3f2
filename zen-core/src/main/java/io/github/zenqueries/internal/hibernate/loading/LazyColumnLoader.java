package io.github.zenqueries.internal.hibernate.loading;

import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hibernate.Hibernate;
import org.hibernate.bytecode.enhance.spi.interceptor.BytecodeLazyAttributeInterceptor;
import org.hibernate.bytecode.enhance.spi.interceptor.LazyAttributesMetadata;
import org.hibernate.engine.spi.EntityEntry;
import org.hibernate.event.spi.EventSource;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.EntityValuedModelPart;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/**
 * Loads a lazy column of enhanced entities, or a to-one association that enhancement treats as one.
 * As in a lazy load, the rest of its fetch group comes too. Hibernate has no batch loader for this.
 */
record LazyColumnLoader(EventSource session, EntityPersister persister, String name)
    implements BatchLoader {
  static void loadAll(List<Object> owners, Attribute attribute) {
    if (attribute.part() instanceof PluralAttributeMapping) {
      return;
    }
    List<Object> unread =
        owners.stream().filter(owner -> Enhanced.isUnread(owner, attribute.name())).toList();
    BatchLoader.loadAll(unread, owner -> of(owner, attribute), attribute::read);
  }

  private static @Nullable LazyColumnLoader of(Object owner, Attribute attribute) {
    EventSource session = BatchLoader.open(interceptor(owner).getLinkedSession());
    return session == null || session.getPersistenceContextInternal().getEntry(owner) == null
        ? null
        : new LazyColumnLoader(
            session,
            session.getFactory().getMappingMetamodel().getEntityDescriptor(attribute.owner()),
            attribute.name());
  }

  @Override
  public int keyColumns() {
    return persister.getIdentifierMapping().getJdbcTypeCount();
  }

  @Override
  public void load(List<Object> owners) {
    List<AttributeMapping> group = fetchGroup();
    for (Object[] row : select(group, owners)) {
      Object owner = Hibernate.unproxy(row[0]);
      for (int i = 0; i < group.size(); i++) {
        // One that has been written to counts as read, and keeps its value.
        if (Enhanced.isUnread(owner, group.get(i).getAttributeName())) {
          set(owner, group.get(i), row[i + 1]);
        }
      }
    }
  }

  private List<AttributeMapping> fetchGroup() {
    LazyAttributesMetadata lazy =
        persister.getBytecodeEnhancementMetadata().getLazyAttributesMetadata();
    // An entity graph can make an attribute lazy that is in no group.
    Set<String> names =
        lazy.isLazyAttribute(name)
            ? lazy.getAttributesInFetchGroup(lazy.getFetchGroupName(name))
            : Set.of(name);
    return names.stream()
        .map(persister::findAttributeMapping)
        .filter(attribute -> !(attribute instanceof PluralAttributeMapping))
        .toList();
  }

  /** Each row holds the owner and then the values. */
  private List<Object[]> select(List<AttributeMapping> group, List<Object> owners) {
    EntityManager manager = session;
    CriteriaBuilder criteria = manager.getCriteriaBuilder();
    CriteriaQuery<Object[]> query = criteria.createQuery(Object[].class);
    Class<?> type = persister.getMappedClass();
    Root<?> owner = query.from(type);
    List<Selection<?>> columns = new ArrayList<>(List.of(owner));
    for (AttributeMapping attribute : group) {
      columns.add(
          attribute instanceof EntityValuedModelPart
              ? owner.join(attribute.getAttributeName(), JoinType.LEFT)
              : owner.get(attribute.getAttributeName()));
    }
    query.select(criteria.array(columns.toArray(Selection<?>[]::new))).where(owner.in(owners));
    return manager.createQuery(query).setFlushMode(FlushModeType.COMMIT).getResultList();
  }

  private void set(Object owner, AttributeMapping attribute, @Nullable Object value) {
    attribute.setValue(owner, value);
    interceptor(owner).attributeInitialized(attribute.getAttributeName());
    // The dirty check compares with this snapshot. A read-only entity has none.
    EntityEntry entry = session.getPersistenceContextInternal().getEntry(owner);
    if (entry.getLoadedState() != null) {
      int position = attribute.getStateArrayPosition();
      entry.getLoadedState()[position] =
          persister.getPropertyTypes()[position].deepCopy(value, session.getFactory());
    }
  }

  private static BytecodeLazyAttributeInterceptor interceptor(Object owner) {
    return Objects.requireNonNull(Enhanced.interceptor(owner));
  }
}
