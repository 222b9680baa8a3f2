package io.github.zenqueries.internal.hibernate.loading;

import io.github.zenqueries.internal.lazy.PlainObjects;
import io.github.zenqueries.internal.lazy.Property;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.collection.spi.PersistentCollection;
import org.jspecify.annotations.Nullable;

/**
 * What {@link PropertyWalk} finds in some values, once their containers are opened. A {@code
 * Page<Row>} gives its rows as {@link #objects}, and a {@code List<Order>} gives {@link #entities}.
 */
final class Contents {
  /** Entities, proxies and Hibernate's collections. */
  final List<Object> entities = new ArrayList<>();

  /** Records, beans and plain values. */
  final List<Object> objects = new ArrayList<>();

  /** Maps such as {@code Map.of("orders", orders)}, whose keys a path may name. */
  final List<Map<?, ?>> namedValues = new ArrayList<>();

  /**
   * Whether the same code may give other types another time, as the columns of an {@code Object[]}
   * or the variants of a sealed type do. A step that fits none of them is then no error.
   */
  boolean varies;

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Class<?>, Boolean> entityClasses = new HashMap<>();

  /** Skips whatever has been added before, so that a cycle ends. */
  void add(@Nullable Object value) {
    if (value == null || !seen.add(value)) {
      return;
    }
    if (isEntity(value) || isMappedCollection(value)) {
      entities.add(value);
    } else if (value instanceof Map<?, ?> map) {
      addMap(map);
    } else if (isContainer(value)) {
      varies |= value.getClass() == Object[].class;
      Roots.elements(value).forEach(this::add);
    } else {
      addObject(value);
    }
  }

  private void addMap(Map<?, ?> map) {
    if (PlainObjects.hasLiteralKeys(map)) {
      namedValues.add(map);
      return;
    }
    map.forEach(
        (key, value) -> {
          if (key != null && isEntity(key)) {
            varies = true;
            add(key);
          }
          add(value);
        });
  }

  private void addObject(Object value) {
    Class<?> type = value.getClass();
    Property content = Property.contentOf(type);
    if (content != null) {
      add(content.in(value));
    }
    if (content == null || !PlainObjects.fields(value).isEmpty()) {
      varies |= content != null || isVariant(type);
      objects.add(value);
    }
  }

  /** The JDK's own sealed types, such as {@code String}'s {@code ConstantDesc}, do not count. */
  private static boolean isVariant(Class<?> type) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .anyMatch(parent -> parent.getClassLoader() != null && parent.isSealed());
  }

  private boolean isEntity(Object value) {
    return entityClasses.computeIfAbsent(
        Roots.classOf(value), type -> Mappings.entity(type).isPresent());
  }

  private static boolean isMappedCollection(Object value) {
    return value instanceof PersistentCollection<?> collection
        && collection.getRole() != null
        && collection.getOwner() != null;
  }

  /** False for an {@code Iterable} that reading might use up. */
  private static boolean isContainer(Object value) {
    return value instanceof Collection
        || value instanceof Object[]
        || value instanceof Optional
        || (value instanceof Iterable && PlainObjects.isInert(value.getClass()));
  }
}
