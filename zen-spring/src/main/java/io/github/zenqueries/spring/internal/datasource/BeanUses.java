package io.github.zenqueries.spring.internal.datasource;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.asm.Type;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.event.EventListener;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** What the classes of the application's beans do with one DataSource. */
final class BeanUses {
  private final Object dataSource;
  private final ConfigurableListableBeanFactory beans;

  /** The names of the DataSource's class and superclasses. */
  private final Set<String> classes = new HashSet<>();

  BeanUses(Object dataSource, ConfigurableListableBeanFactory beans) {
    this.dataSource = dataSource;
    this.beans = beans;
    for (Class<?> type = dataSource.getClass(); isItsClass(type); type = type.getSuperclass()) {
      classes.add(type.getName());
    }
  }

  /** Whether a proxy with only its interfaces would break the DataSource or another bean. */
  boolean needItsClass() {
    return isCalledBack()
        || Stream.of(beans.getBeanDefinitionNames()).anyMatch(this::needsItsClass);
  }

  /** Whether a bean has this router resolve its targets again, which drops their guards. */
  boolean reinitialiseIt() {
    Set<String> initialisers = Set.of("afterPropertiesSet", "initialize");
    return Stream.concat(
            Stream.of(dataSource.getClass()),
            Stream.of(beans.getBeanDefinitionNames()).map(name -> beans.getType(name, false)))
        .filter(Objects::nonNull)
        .flatMap(this::usesOutsideFactories)
        .filter(use -> !use.method().equals("<init>") && !initialisers.contains(use.method()))
        .anyMatch(use -> use.called() != null && initialisers.contains(use.called()));
  }

  private boolean isItsClass(Class<?> type) {
    return !type.isInterface() && type != Object.class && type.isInstance(dataSource);
  }

  private boolean isCalledBack() {
    return Stream.of(ReflectionUtils.getAllDeclaredMethods(dataSource.getClass()))
        .anyMatch(
            method ->
                AnnotatedElementUtils.hasAnnotation(method, EventListener.class)
                    || AnnotatedElementUtils.hasAnnotation(method, Scheduled.class));
  }

  private boolean needsItsClass(String name) {
    Method factory =
        beans.getMergedBeanDefinition(name) instanceof RootBeanDefinition root
            ? root.getResolvedFactoryMethod()
            : null;
    if (factory != null
        && (takesIt(factory) || (isItsClass(factory.getReturnType()) && isCalled(factory)))) {
      return true;
    }
    Class<?> type = beans.getType(name, false);
    return type != null
        && !type.isInstance(dataSource)
        && (injectsIt(type, factory == null)
            || usesOutsideFactories(type).anyMatch(use -> use.called() == null));
  }

  /** Whether another method of a configuration class may get the bean by calling this method. */
  private static boolean isCalled(Method factory) {
    if (Modifier.isStatic(factory.getModifiers())) {
      return false; // Spring does not intercept such a call
    }
    Class<?> configuration = factory.getDeclaringClass();
    List<TypeUse> uses = TypeUse.in(configuration);
    return uses.isEmpty()
        || uses.stream()
            .anyMatch(
                use ->
                    use.type().equals(configuration.getName())
                        && factory.getName().equals(use.called()));
  }

  /** A method that takes no DataSource and returns one uses the class to make it. */
  private Stream<TypeUse> usesOutsideFactories(Class<?> user) {
    return TypeUse.in(ClassUtils.getUserClass(user)).stream()
        .filter(use -> classes.contains(use.type()))
        .filter(
            use ->
                !isDataSource(use.signature().getReturnType())
                    || (use.called() == null
                        && Stream.of(use.signature().getArgumentTypes())
                            .anyMatch(this::isDataSource)));
  }

  private boolean isDataSource(Type type) {
    return classes.contains(type.getClassName())
        || type.getClassName().equals(DataSource.class.getName());
  }

  private boolean injectsIt(Class<?> type, boolean byConstructor) {
    try {
      List<Field> fields = new ArrayList<>();
      ReflectionUtils.doWithFields(
          type,
          fields::add,
          field -> field.getAnnotations().length > 0 && mentionsIt(ResolvableType.forField(field)));
      return !fields.isEmpty()
          || (byConstructor && Stream.of(type.getDeclaredConstructors()).anyMatch(this::takesIt))
          || Stream.of(ReflectionUtils.getAllDeclaredMethods(type))
              .anyMatch(method -> method.getAnnotations().length > 0 && takesIt(method));
    } catch (IllegalStateException | LinkageError optionalClassIsAbsent) {
      return false;
    }
  }

  private boolean takesIt(Executable executable) {
    return Stream.of(executable.getGenericParameterTypes())
        .anyMatch(type -> mentionsIt(ResolvableType.forType(type)));
  }

  /** Also sees the class in a provider, an optional or a collection. */
  private boolean mentionsIt(ResolvableType type) {
    return isItsClass(type.toClass())
        || Stream.of(type.getGenerics()).anyMatch(argument -> isItsClass(argument.toClass()));
  }
}
