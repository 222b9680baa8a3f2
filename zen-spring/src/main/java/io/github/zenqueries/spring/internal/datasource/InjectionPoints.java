package io.github.zenqueries.spring.internal.datasource;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Finds a bean that asks for a DataSource by a class that its proxy would not have, such as a
 * constructor that takes H2's final {@code JdbcDataSource}. {@link DataSourceGuard} then makes no
 * proxy. Casts and {@code getBean} calls are not seen.
 *
 * @param base the class that the proxy would extend
 */
record InjectionPoints(Object dataSource, Class<?> base, ConfigurableListableBeanFactory beans) {
  /** The name of a bean that the proxy would break, or null. */
  @Nullable String brokenBean() {
    return Stream.of(beans.getBeanDefinitionNames()).filter(this::breaks).findFirst().orElse(null);
  }

  private boolean breaks(String name) {
    Class<?> type = beans.getType(name, false);
    Method factory =
        beans.getMergedBeanDefinition(name) instanceof RootBeanDefinition root
            ? root.getResolvedFactoryMethod()
            : null;
    if (factory != null
        && (takesLost(factory) || (isLost(factory.getReturnType()) && mayBeCalled(name)))) {
      return true;
    }
    return type != null && !type.isInstance(dataSource) && injectsLost(type, factory == null);
  }

  /**
   * True if another method of a proxied {@code @Configuration} could call this {@code @Bean}
   * method. Spring answers such a call with the bean, which must be of the declared class.
   */
  private boolean mayBeCalled(String name) {
    String owner = beans.getMergedBeanDefinition(name).getFactoryBeanName();
    Class<?> proxied = owner == null ? null : beans.getType(owner, false);
    if (proxied == null) {
      return false;
    }
    Class<?> configuration = ClassUtils.getUserClass(proxied);
    return configuration != proxied
        && ReflectionUtils.getUniqueDeclaredMethods(
                    configuration, ReflectionUtils.USER_DECLARED_METHODS)
                .length
            > 1;
  }

  private boolean injectsLost(Class<?> type, boolean byConstructor) {
    try {
      List<Field> fields = new ArrayList<>();
      ReflectionUtils.doWithFields(
          type,
          fields::add,
          field -> field.getAnnotations().length > 0 && namesLost(ResolvableType.forField(field)));
      return !fields.isEmpty()
          || (byConstructor && Stream.of(type.getDeclaredConstructors()).anyMatch(this::takesLost))
          || Stream.of(ReflectionUtils.getAllDeclaredMethods(type))
              .anyMatch(method -> method.getAnnotations().length > 0 && takesLost(method));
    } catch (IllegalStateException | LinkageError optionalClassIsAbsent) {
      return false;
    }
  }

  private boolean takesLost(Executable executable) {
    return Stream.of(executable.getGenericParameterTypes())
        .anyMatch(type -> namesLost(ResolvableType.forType(type)));
  }

  /** Also looks at type arguments, as in {@code ObjectProvider<JdbcDataSource>}. */
  private boolean namesLost(ResolvableType type) {
    return isLost(type.toClass())
        || Stream.of(type.getGenerics()).anyMatch(argument -> isLost(argument.toClass()));
  }

  /** True if the DataSource is of this class, and its proxy would not be. */
  private boolean isLost(Class<?> type) {
    return !type.isInterface() && type.isInstance(dataSource) && !type.isAssignableFrom(base);
  }
}
