package io.github.zenqueries.internal.lazy;

import io.github.zenqueries.internal.stack.ApplicationCode;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads objects that are no entities, without running the application's code. */
public final class PlainObjects {
  private PlainObjects() {}

  /**
   * What an array, an optional, a page, a loaded collection or a map's values hold. Null for
   * anything else, such as an iterable that reading might use up.
   */
  public static @Nullable Iterable<?> elements(Object value, EntityReader reader) {
    if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    if (reader.isCollection(value) ? !reader.isLoaded(value) : !isInert(value.getClass())) {
      return null;
    }
    return value instanceof Map<?, ?> map
        ? map.values()
        : value instanceof Iterable<?> all ? all : null;
  }

  /** Whether iterating has no side effect, as with an {@code ArrayList} or a {@code PageImpl}. */
  public static boolean isInert(@Nullable Class<?> type) {
    if (type == null || type == Object.class) {
      return false;
    }
    String name = type.getName();
    return (name.startsWith("java.util.") && !name.startsWith("java.util.Abstract"))
        || name.startsWith("org.springframework.data.domain.")
        || name.startsWith("com.google.common.collect.Immutable")
        || isInert(type.getSuperclass());
  }

  /**
   * Whether the keys are literals in someone's source, as in {@code Map.of("orders", orders)}.
   * Other keys are data: no path names them, and they must not be printed.
   */
  @SuppressWarnings("ReferenceEquality") // the JVM pools literals
  public static boolean hasLiteralKeys(Map<?, ?> map) {
    return map.keySet().stream()
        .allMatch(
            key ->
                key instanceof String text && String.valueOf(text.toCharArray()).intern() == text);
  }

  /** The instance fields of an application's object. */
  public static List<Field> fields(Object value) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> type = value.getClass();
        type != null && ApplicationCode.isApplication(type);
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
          fields.add(field);
        }
      }
    }
    return fields;
  }

  /** Null if the field cannot be read. */
  public static @Nullable Object read(Field field, Object owner) {
    try {
      return field.trySetAccessible() ? field.get(owner) : null;
    } catch (IllegalAccessException closed) {
      return null;
    }
  }

  /** The field, list element or map value that an expression's {@code step} names. */
  public static @Nullable Object step(Object value, String step, EntityReader reader) {
    if (elements(value, reader) != null) {
      if (value instanceof Map<?, ?> map) {
        return map.entrySet().stream()
            .filter(entry -> step.equals(entry.getKey()))
            .findFirst()
            .map(Map.Entry::getValue)
            .orElse(null);
      }
      int index = step.matches("\\d{1,9}") ? Integer.parseInt(step) : Integer.MAX_VALUE;
      return value instanceof List<?> list && index < list.size() ? list.get(index) : null;
    }
    return fields(value).stream()
        .filter(field -> field.getName().equals(step))
        .findFirst()
        .map(field -> read(field, value))
        .orElse(null);
  }
}
