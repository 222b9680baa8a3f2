package io.github.zenqueries.internal.hibernate.loading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.metamodel.MappingMetamodel;
import org.hibernate.metamodel.mapping.ManagedMappingType;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.proxy.HibernateProxy;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks the first argument of {@code Zen.prefetch}, such as a {@code Page} or a map of lists,
 * into its entities, proxies and Hibernate collections. It loads nothing.
 */
final class Roots {
  private final List<Object> values = new ArrayList<>();
  private final Set<Object> opened = Collections.newSetFromMap(new IdentityHashMap<>());

  Roots(@Nullable Object container) {
    add(container);
  }

  List<Object> values() {
    return values;
  }

  /**
   * The types that paths may start from. A root stands for its whole hierarchy, so that a path does
   * not turn bad on a page that happens to lack a subclass.
   */
  Set<ManagedMappingType> types(List<PrefetchPath> paths) {
    Set<Class<?>> classes = new LinkedHashSet<>();
    Map<String, Class<?>> ownersByRole = new LinkedHashMap<>();
    for (Object value : values) {
      if (value instanceof PersistentCollection<?> collection) {
        ownersByRole.put(collection.getRole(), classOf(collection.getOwner()));
      } else {
        classes.add(classOf(value));
      }
    }
    Set<ManagedMappingType> types = new LinkedHashSet<>();
    for (Class<?> type : classes) {
      types.addAll(Attribute.withSubtypes(entity(type, paths).getRootEntityDescriptor()));
    }
    ownersByRole.forEach(
        (role, owner) -> {
          MappingMetamodel mapping = entity(owner, paths).getFactory().getMappingMetamodel();
          types.addAll(
              Attribute.targetTypes(mapping.getCollectionDescriptor(role).getAttributeMapping()));
        });
    return types;
  }

  /** What a container holds directly; of a map, its values. Anything else holds nothing. */
  static Iterable<?> elements(@Nullable Object container) {
    if (container instanceof Map<?, ?> map) {
      return map.values();
    } else if (container instanceof Iterable<?> iterable) {
      return iterable;
    } else if (container instanceof Object[] array) {
      return Arrays.asList(array);
    } else if (container instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    return List.of();
  }

  /** Visits the elements of a mapped collection, and a map's keys too, which may be entities. */
  static void forEachMember(@Nullable Object collection, Consumer<Object> action) {
    elements(collection).forEach(action);
    if (collection instanceof Map<?, ?> map) {
      map.keySet().forEach(action);
    }
  }

  private void add(@Nullable Object value) {
    if (value == null) {
      return;
    }
    if (!isContainer(value)) {
      values.add(value);
    } else if (opened.add(value)) {
      elements(value).forEach(this::add);
    }
  }

  private static boolean isContainer(Object value) {
    if (value instanceof PersistentCollection<?> collection) {
      return collection.getRole() == null || collection.getOwner() == null;
    }
    // An entity may itself be iterable.
    return value instanceof Object[]
        || value instanceof Optional
        || ((value instanceof Iterable || value instanceof Map)
            && Mappings.entity(classOf(value)).isEmpty());
  }

  static Class<?> classOf(Object value) {
    return value instanceof HibernateProxy proxy
        ? proxy.getHibernateLazyInitializer().getPersistentClass()
        : value.getClass();
  }

  private static EntityPersister entity(Class<?> type, List<PrefetchPath> paths) {
    String reason = type.getName() + " is no entity of an open Hibernate SessionFactory";
    return Mappings.entity(type).orElseThrow(() -> PrefetchPath.misfit(paths, reason));
  }
}
