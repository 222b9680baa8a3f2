package io.github.zenqueries.spring.internal.datasource;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Tells which classes a generated subclass can stand in for. */
final class Subclasses {
  private Subclasses() {}

  /**
   * Whether a subclass can forward all public methods, and guard the connections that they give.
   */
  static boolean fitDataSource(Class<?> type) {
    return canExtend(ClassUtils.getUserClass(type))
        && connectionTypes(type).stream().allMatch(Subclasses::fitConnection);
  }

  /** The types other than {@link Connection} that a DataSource declares for its connections. */
  static List<Class<?>> connectionTypes(Class<?> dataSource) {
    return Stream.of(dataSource.getMethods())
        .<Class<?>>map(Method::getReturnType)
        .filter(type -> type != Connection.class && Connection.class.isAssignableFrom(type))
        .distinct()
        .toList();
  }

  /** Whether other classes may use the fields of this one, where no subclass can forward them. */
  static boolean hasOpenFields(Class<?> type) {
    List<Field> open = new ArrayList<>();
    ReflectionUtils.doWithFields(ClassUtils.getUserClass(type), open::add, Subclasses::isOpen);
    return !open.isEmpty();
  }

  static boolean isOpen(Field field) {
    return !field.isSynthetic()
        && (field.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE | Modifier.PROTECTED)) == 0;
  }

  /** Guarded statements are of the JDBC interfaces, so the type must not declare its own. */
  private static boolean fitConnection(Class<?> type) {
    return canExtend(type)
        && Stream.of(Connection.class.getMethods())
            .allMatch(jdbc -> implementation(type, jdbc).getReturnType() == jdbc.getReturnType());
  }

  static Method implementation(Class<?> type, Method method) {
    return ClassUtils.getMethod(type, method.getName(), method.getParameterTypes());
  }

  private static boolean canExtend(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface()
            || Stream.of(type.getDeclaredConstructors())
                .anyMatch(constructor -> !Modifier.isPrivate(constructor.getModifiers())))
        && Stream.of(type.getMethods()).noneMatch(Subclasses::cannotBeForwarded);
  }

  private static boolean cannotBeForwarded(Method method) {
    return method.getDeclaringClass() != Object.class
        && (method.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == Modifier.FINAL;
  }
}
