package io.github.zenqueries.spring.internal.setup;

import io.github.zenqueries.spring.internal.properties.PropertyReader;
import io.github.zenqueries.spring.internal.properties.ZenProperty;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.ConfigurableWebEnvironment;
import org.springframework.web.context.WebApplicationContext;

/**
 * Declares a bean, or a configuration's beans, only if all that is given here holds. It takes the
 * place of Spring Boot's conditions, which a plain Spring application does not have.
 */
@Retention(RetentionPolicy.RUNTIME)
@Conditional(When.AllHold.class)
public @interface When {
  /** Switches that are on. A value such as "ture" stops start-up, and does not count as off. */
  ZenProperty[] on() default {};

  /** Switches that are off. */
  ZenProperty[] off() default {};

  /** Names of classes that are on the class path. */
  String[] classPresent() default {};

  /** This is a servlet application that has Spring MVC. */
  boolean mvc() default false;

  /** The set-up was asked for by {@code @EnableZenQueries} or XML, and not by Spring Boot. */
  boolean withoutBoot() default false;

  /** Types of which neither this context nor its ancestors have a bean. */
  Class<?>[] noBean() default {};

  /**
   * Like {@link #noBean}, for a post-processor: that of a parent context does not serve this one.
   */
  Class<?>[] noLocalBean() default {};

  final class AllHold implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
      When when = metadata.getAnnotations().get(When.class).synthesize();
      PropertyReader properties = PropertyReader.of(context.getEnvironment());
      ListableBeanFactory beans = applicationBeans(context);
      return Stream.of(when.on()).allMatch(properties::isOn)
          && Stream.of(when.off()).noneMatch(properties::isOn)
          && Stream.of(when.classPresent()).allMatch(name -> isPresent(name, context))
          && (!when.mvc() || isMvc(context))
          && (!when.withoutBoot() || context.getBeanFactory() instanceof PlainSetUp.Draft)
          && Stream.of(when.noBean()).noneMatch(type -> hasBean(beans, type))
          && Stream.of(when.noLocalBean()).noneMatch(type -> hasLocalBean(beans, type));
    }

    private static ListableBeanFactory applicationBeans(ConditionContext context) {
      return context.getBeanFactory() instanceof PlainSetUp.Draft draft
          ? draft.application
          : Objects.requireNonNull(context.getBeanFactory());
    }

    private static boolean isPresent(String className, ConditionContext context) {
      return ClassUtils.isPresent(className, context.getClassLoader());
    }

    private static boolean isMvc(ConditionContext context) {
      return isPresent("org.springframework.web.servlet.DispatcherServlet", context)
          && (context.getResourceLoader() instanceof WebApplicationContext
              || context.getEnvironment() instanceof ConfigurableWebEnvironment);
    }

    private static boolean hasBean(ListableBeanFactory beans, Class<?> type) {
      return BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, type, true, false).length
          > 0;
    }

    private static boolean hasLocalBean(ListableBeanFactory beans, Class<?> type) {
      return beans.getBeanNamesForType(type, true, false).length > 0;
    }
  }
}
