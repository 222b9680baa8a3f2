package io.github.zenqueries.internal.explain;

import io.github.zenqueries.internal.lazy.PlainObjects;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A field of a DTO or record, or the content of a wrapper such as {@code PagedModel}. {@link
 * RootSearch} looks for entities in it. Reading it runs no code of the application.
 *
 * @param name such as {@code orders}; null for a wrapper's content
 * @param access what follows the dot in Java, such as {@code getOrders()}; null if it is private
 */
record Property(
    @Nullable String name, @Nullable String access, Function<Object, @Nullable Object> reader) {
  private static final String CONTENT = "getContent";
  private static final Set<String> WRAPPERS =
      Set.of(
          "org.springframework.data.web.PagedModel",
          "org.springframework.hateoas.CollectionModel",
          "org.springframework.hateoas.EntityModel");

  static List<Property> of(Object value) {
    List<Property> properties = new ArrayList<>();
    for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
      if (WRAPPERS.contains(type.getName())) {
        Class<?> wrapper = type;
        properties.add(new Property(null, CONTENT + "()", owner -> contentOf(wrapper, owner)));
      }
    }
    PlainObjects.fields(value).forEach(field -> properties.add(ofField(field)));
    return properties;
  }

  @Nullable Object in(Object owner) {
    return reader.apply(owner);
  }

  private static @Nullable Object contentOf(Class<?> wrapper, Object owner) {
    try {
      return wrapper.getMethod(CONTENT).invoke(owner);
    } catch (ReflectiveOperationException changed) {
      return null;
    }
  }

  private static Property ofField(Field field) {
    String name = field.getName();
    List<Method> accessors =
        Stream.of(field.getDeclaringClass().getDeclaredMethods())
            .filter(
                method ->
                    method.getParameterCount() == 0 && !Modifier.isPrivate(method.getModifiers()))
            .toList();
    String access =
        accessors.stream()
            .filter(method -> propertyOf(method).equals(field.getName()))
            .map(method -> method.getName() + "()")
            .sorted()
            .findFirst()
            .orElse(Modifier.isPrivate(field.getModifiers()) ? null : name);
    Method renamed = access == null ? onlyGetter(field, accessors) : null;
    return new Property(
        renamed == null ? name : propertyOf(renamed),
        renamed == null ? access : renamed.getName() + "()",
        owner -> PlainObjects.read(field, owner));
  }

  /**
   * Pairs the field {@code list} with {@code getOrders()}, if they are the class's only field and
   * only getter of that type.
   */
  private static @Nullable Method onlyGetter(Field field, List<Method> accessors) {
    Type type = field.getGenericType();
    List<Method> getters =
        accessors.stream().filter(method -> method.getGenericReturnType().equals(type)).toList();
    long fields =
        Stream.of(field.getDeclaringClass().getDeclaredFields())
            .filter(other -> other.getGenericType().equals(type))
            .count();
    return getters.size() == 1 && fields == 1 ? getters.get(0) : null;
  }

  private static String propertyOf(Method accessor) {
    String name = accessor.getName();
    return name.matches("get\\p{Lu}.*")
        ? name.substring(3, 4).toLowerCase(Locale.ROOT) + name.substring(4)
        : name;
  }
}
