package io.github.zenqueries.spring.internal.prefetch;

import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.stack.ApplicationCode;
import io.github.zenqueries.spring.internal.controller.BeanMethod;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.List;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.service.annotation.HttpExchange;

/**
 * Looks for {@code @Prefetch} on the beans of a context and its ancestors. Bad syntax stops
 * start-up, and an annotation in a place where it never runs gets a warning.
 */
final class AnnotationCheck {
  private static final List<Class<? extends Annotation>> ON_CLASSES =
      List.of(Controller.class, ControllerAdvice.class);
  private static final List<Class<? extends Annotation>> ON_METHODS =
      List.of(
          RequestMapping.class, HttpExchange.class, ExceptionHandler.class, ModelAttribute.class);

  private AnnotationCheck() {}

  /** Returns whether any bean has the annotation. */
  static boolean run(ApplicationContext context) {
    boolean found = false;
    for (String name :
        BeanFactoryUtils.beanNamesForTypeIncludingAncestors(context, Object.class, true, false)) {
      Class<?> type = context.getType(name, false);
      try {
        found |= type != null && check(ClassUtils.getUserClass(type));
      } catch (IllegalStateException | LinkageError missingClass) {
        Log.debug("Cannot look for @Prefetch on bean " + name, missingClass);
      }
    }
    return found;
  }

  private static boolean check(Class<?> bean) {
    if (!ApplicationCode.isApplication(bean) && !hasAny(bean, ON_CLASSES)) {
      return false;
    }
    boolean unannotatedController =
        org.springframework.web.servlet.mvc.Controller.class.isAssignableFrom(bean);
    boolean found = !DeclaredPaths.on(bean).isEmpty();
    if (found && !unannotatedController && !hasAny(bean, ON_CLASSES)) {
      warn("class " + BeanMethod.nameOf(bean));
    }
    for (Method each :
        ReflectionUtils.getUniqueDeclaredMethods(bean, ReflectionUtils.USER_DECLARED_METHODS)) {
      BeanMethod method = new BeanMethod(bean, each);
      if (!DeclaredPaths.on(method).isEmpty()) {
        found = true;
        if (!unannotatedController && !hasAny(each, ON_METHODS)) {
          warn(method.name());
        }
      }
    }
    return found;
  }

  private static boolean hasAny(AnnotatedElement element, List<Class<? extends Annotation>> types) {
    return types.stream().anyMatch(type -> AnnotatedElementUtils.hasAnnotation(element, type));
  }

  private static void warn(String target) {
    Log.warn(
        "@Prefetch on "
            + target
            + " does nothing. It runs on a handler, an @ExceptionHandler or @ModelAttribute method, and a controller or advice class. Elsewhere, call Zen.prefetch.");
  }
}
