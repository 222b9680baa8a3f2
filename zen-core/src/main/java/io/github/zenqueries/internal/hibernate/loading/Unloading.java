package io.github.zenqueries.internal.hibernate.loading;

import io.github.zenqueries.internal.log.Log;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hibernate.collection.spi.AbstractPersistentCollection;
import org.hibernate.collection.spi.PersistentBag;
import org.hibernate.collection.spi.PersistentIdentifierBag;
import org.hibernate.collection.spi.PersistentList;
import org.hibernate.collection.spi.PersistentMap;
import org.hibernate.collection.spi.PersistentSet;
import org.hibernate.collection.spi.PersistentSortedMap;
import org.hibernate.collection.spi.PersistentSortedSet;
import org.hibernate.proxy.AbstractLazyInitializer;
import org.hibernate.proxy.HibernateProxy;
import org.jspecify.annotations.Nullable;

/**
 * Makes a loaded proxy or collection unloaded, and loaded again. Hibernate has no call for that, so
 * this sets their fields.
 */
final class Unloading {
  /** For each class that can be unloaded, its {@code initialized} flag and then its contents. */
  private static final Map<Class<?>, List<Field>> FIELDS =
      Log.attempt(
          "Batching is off with this version of Hibernate", Unloading::findFields, Map.of());

  private Unloading() {}

  static boolean isPossible() {
    return !FIELDS.isEmpty();
  }

  /** False for enhanced entities and custom collections. */
  static boolean isPossible(Object value) {
    return !fields(value).isEmpty();
  }

  /** Returns what {@link #restore} needs. */
  static @Nullable Object[] unload(Object value) {
    List<Field> fields = fields(value);
    @Nullable Object[] contents = new Object[fields.size()];
    for (int i = 0; i < contents.length; i++) {
      contents[i] = swap(fields.get(i), stateOf(value), i == 0 ? false : null);
    }
    return contents;
  }

  static void restore(Object value, @Nullable Object[] contents) {
    List<Field> fields = fields(value);
    for (int i = 0; i < contents.length; i++) {
      swap(fields.get(i), stateOf(value), contents[i]);
    }
  }

  private static Object stateOf(Object value) {
    return value instanceof HibernateProxy proxy ? proxy.getHibernateLazyInitializer() : value;
  }

  private static List<Field> fields(Object value) {
    return FIELDS.getOrDefault(
        stateOf(value) instanceof AbstractLazyInitializer
            ? AbstractLazyInitializer.class
            : value.getClass(),
        List.of());
  }

  private static @Nullable Object swap(Field field, Object state, @Nullable Object value) {
    try {
      Object before = field.get(state);
      field.set(state, value);
      return before;
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Cannot set " + field, e);
    }
  }

  private static Map<Class<?>, List<Field>> findFields() {
    Map<Class<?>, List<Field>> found = new HashMap<>();
    Class<?> proxy = AbstractLazyInitializer.class;
    found.put(proxy, List.of(field(proxy, "initialized"), field(proxy, "target")));
    for (Class<?> type :
        List.of(
            PersistentBag.class,
            PersistentIdentifierBag.class,
            PersistentList.class,
            PersistentMap.class,
            PersistentSet.class,
            PersistentSortedMap.class,
            PersistentSortedSet.class)) {
      found.put(type, collectionFields(type));
    }
    found.values().forEach(fields -> fields.forEach(field -> field.setAccessible(true)));
    return found;
  }

  private static List<Field> collectionFields(Class<?> type) {
    if (type == AbstractPersistentCollection.class) {
      return new ArrayList<>(List.of(field(type, "initialized")));
    }
    List<Field> fields = collectionFields(type.getSuperclass());
    for (Field field : type.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())
          && (Collection.class.isAssignableFrom(field.getType()) || field.getType() == Map.class)) {
        fields.add(field);
      }
    }
    return fields;
  }

  private static Field field(Class<?> type, String name) {
    try {
      return type.getDeclaredField(name);
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException(type.getName() + " has no field " + name, e);
    }
  }
}
