package io.github.zenqueries.internal.lazy;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A field of a DTO or record, or the content of a wrapper such as {@code PagedModel}. The search
 * for a fix looks for entities in it, and {@code @Prefetch} follows it.
 *
 * @param name such as {@code orders}; null for a wrapper's content
 * @param access what follows the dot in Java, such as {@code getOrders()}; null if it is private
 */
public record Property(
    @Nullable String name, @Nullable String access, Function<Object, @Nullable Object> reader) {
  private static final String CONTENT = "getContent";
  private static final Set<String> WRAPPERS =
      Set.of(
          "org.springframework.data.web.PagedModel",
          "org.springframework.hateoas.CollectionModel",
          "org.springframework.hateoas.EntityModel");

  /** Reading these runs no code of the application. */
  public static List<Property> of(Object value) {
    return Stream.concat(
            Stream.ofNullable(contentOf(value.getClass())),
            PlainObjects.fields(value).stream().map(Property::ofField))
        .toList();
  }

  /** Null unless the type is a wrapper. */
  public static @Nullable Property contentOf(@Nullable Class<?> type) {
    if (type == null) {
      return null;
    }
    return WRAPPERS.contains(type.getName())
        ? new Property(null, CONTENT + "()", owner -> unwrap(type, owner))
        : contentOf(type.getSuperclass());
  }

  /**
   * The property of this name. It is read from its field or, where there is no field or no value in
   * it, through its public getter.
   */
  public static Optional<Property> named(String name, Object value) {
    Property field =
        of(value).stream().filter(each -> name.equals(each.name)).findFirst().orElse(null);
    Method getter =
        getters(value).filter(each -> propertyOf(each).equals(name)).findFirst().orElse(null);
    if (getter == null || !getter.trySetAccessible()) {
      return Optional.ofNullable(field);
    }
    return Optional.of(
        new Property(
            name,
            getter.getName() + "()",
            owner -> {
              Object held = field == null ? null : field.in(owner);
              return held != null ? held : call(getter, owner);
            }));
  }

  /** The names that {@link #named} knows. A plain value, such as a {@code String}, has none. */
  public static List<String> namesOf(Object value) {
    return Stream.concat(
            of(value).stream().map(Property::name).filter(Objects::nonNull),
            getters(value).map(Property::propertyOf))
        .toList();
  }

  private static Stream<Method> getters(Object value) {
    return Stream.of(value.getClass().getMethods())
        .filter(
            method -> method.getParameterCount() == 0 && !Modifier.isStatic(method.getModifiers()))
        .filter(method -> method.getDeclaringClass().getClassLoader() != null)
        .filter(method -> !propertyOf(method).equals(method.getName()));
  }

  private static @Nullable Object call(Method getter, Object owner) {
    try {
      return getter.invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException own
          ? own
          : new IllegalStateException("Cannot call " + getter, e);
    }
  }

  public @Nullable Object in(Object owner) {
    return reader.apply(owner);
  }

  private static @Nullable Object unwrap(Class<?> wrapper, Object owner) {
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
