package io.github.zenqueries.spring.internal.datasource;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.CommonDataSource;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Tells {@link DataSourceGuard} which class the proxy of a DataSource can extend. A class is ruled
 * out if it is final or sealed, or has a public final method, only private constructors, or a
 * private or final {@code @Scheduled} or {@code @EventListener} method.
 */
final class Subclasses {
  private Subclasses() {}

  /** Whether a subclass can forward each call, and guard the connections that the calls give. */
  static boolean fitDataSource(Class<?> type) {
    Class<?> own = ClassUtils.getUserClass(type);
    return canExtend(own)
        && connectionTypes(type).stream().allMatch(Subclasses::fitConnection)
        && methodsBelow(Object.class, own)
            .filter(method -> hasAny(method, Modifier.PRIVATE | Modifier.FINAL))
            .noneMatch(Subclasses::isCallback);
  }

  /** The class itself or its nearest DataSource superclass that fits; else {@code Object}. */
  static Class<?> baseFor(Class<?> type) {
    return Stream.<Class<?>>iterate(
            type, CommonDataSource.class::isAssignableFrom, Class::getSuperclass)
        .filter(Subclasses::fitDataSource)
        .findFirst()
        .orElse(Object.class);
  }

  /** The methods that {@code type} and its superclasses below {@code base} declare. */
  static Stream<Method> methodsBelow(Class<?> base, Class<?> type) {
    try {
      return Stream.of(ReflectionUtils.getAllDeclaredMethods(type))
          .filter(
              method ->
                  !method.isSynthetic() && !method.getDeclaringClass().isAssignableFrom(base));
    } catch (IllegalStateException optionalClassIsAbsent) {
      return Stream.empty();
    }
  }

  /**
   * Whether it is a {@code @Scheduled} or {@code @EventListener} method. Spring calls those on the
   * proxy, which must therefore have them.
   */
  static boolean isCallback(Method method) {
    MergedAnnotations annotations = MergedAnnotations.from(method);
    return annotations.isPresent(Scheduled.class) || annotations.isPresent(EventListener.class);
  }

  /** Whether callers can use more of {@code type} than {@code base} and its interfaces offer. */
  static boolean addsMembers(Class<?> base, Class<?> type) {
    Class<?>[] offered =
        ObjectUtils.addObjectToArray(ClassUtils.getAllInterfacesForClass(type), base);
    return hasOpenFields(type)
        || methodsBelow(base, type)
            .filter(method -> !hasAny(method, Modifier.PRIVATE | Modifier.STATIC))
            .anyMatch(method -> Stream.of(offered).noneMatch(each -> has(each, method)));
  }

  private static boolean has(Class<?> type, Method method) {
    return ReflectionUtils.findMethod(type, method.getName(), method.getParameterTypes()) != null;
  }

  private static boolean hasAny(Method method, int modifiers) {
    return (method.getModifiers() & modifiers) != 0;
  }

  /** The types other than {@link Connection} that a DataSource declares for its connections. */
  static List<Class<?>> connectionTypes(Class<?> dataSource) {
    return Stream.of(dataSource.getMethods())
        .<Class<?>>map(Method::getReturnType)
        .filter(type -> type != Connection.class && Connection.class.isAssignableFrom(type))
        .distinct()
        .toList();
  }

  /** Whether it has public or package-private fields: a proxy cannot forward access to a field. */
  static boolean hasOpenFields(Class<?> type) {
    List<Field> open = new ArrayList<>();
    ReflectionUtils.doWithFields(ClassUtils.getUserClass(type), open::add, Subclasses::isOpen);
    return !open.isEmpty();
  }

  static boolean isOpen(Field field) {
    return !field.isSynthetic()
        && (field.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE | Modifier.PROTECTED)) == 0;
  }

  /**
   * Whether a subclass can guard this connection class. Not if, say, its {@code createStatement} is
   * declared to return a vendor's class, which a guarded {@code Statement} is not.
   */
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
