package io.github.zenqueries.internal.explain;

import io.github.zenqueries.internal.lazy.PlainObjects;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A part of an object that is no entity. Reading it runs no code of the application.
 *
 * @param name null for the content of a library's wrapper, which users know by its getter only
 * @param access what follows the dot in Java; null if other classes cannot read it
 */
record Property(
    @Nullable String name, @Nullable String access, Function<Object, @Nullable Object> reader) {
  private static final String CONTENT = "getContent";
  private static final Set<String> WRAPPERS =
      Set.of(
          "org.springframework.data.web.PagedModel",
          "org.springframework.hateoas.CollectionModel",
          "org.springframework.hateoas.EntityModel",
          "org.springframework.hateoas.PagedModel",
          "org.springframework.hateoas.SlicedModel");

  static List<Property> of(Object value) {
    if (WRAPPERS.contains(value.getClass().getName())) {
      return List.of(new Property(null, CONTENT + "()", Property::contentOf));
    }
    return PlainObjects.fields(value).stream()
        .map(
            field ->
                new Property(
                    field.getName(), access(field), owner -> PlainObjects.read(field, owner)))
        .toList();
  }

  @Nullable Object in(Object owner) {
    return reader.apply(owner);
  }

  private static @Nullable Object contentOf(Object wrapper) {
    try {
      return wrapper.getClass().getMethod(CONTENT).invoke(wrapper);
    } catch (ReflectiveOperationException changed) {
      return null;
    }
  }

  private static @Nullable String access(Field field) {
    String name = field.getName();
    String getter = "get" + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    return Stream.of(field.getDeclaringClass().getDeclaredMethods())
        .filter(
            method -> method.getParameterCount() == 0 && !Modifier.isPrivate(method.getModifiers()))
        .map(Method::getName)
        .filter(method -> method.equals(name) || method.equals(getter))
        .sorted()
        .findFirst()
        .map(method -> method + "()")
        .orElse(Modifier.isPrivate(field.getModifiers()) ? null : name);
  }
}
