package io.github.zenqueries.spring.internal.controller;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.annotation.ModelFactory;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Finds the {@code @ModelAttribute} method that supplied an attribute. Spring keeps no record of
 * that, and watching each model would cost clean requests, so the methods' code is read instead.
 */
final class AttributeMethods {
  private static final Set<String> ADDING =
      Set.of("addAttribute", "addAllAttributes", "addObject", "put", "putAll", "<init>");

  private record Served(Class<?> controller, @Nullable String context, long started) {}

  /** Finding the advice looks at every bean, and log mode may ask on every request. */
  private static final Map<Served, List<BeanMethod>> RUN_BEFORE =
      new ConcurrentReferenceHashMap<>();

  private AttributeMethods() {}

  /** Empty if the handler itself has the last word. */
  static Optional<BeanMethod> supplierOf(
      String attribute, @Nullable Object value, BeanMethod handler, ApplicationContext context) {
    List<BeanMethod> before =
        RUN_BEFORE.computeIfAbsent(
            new Served(handler.bean(), context.getId(), context.getStartupDate()),
            first -> runBefore(handler.bean(), context));
    if (before.isEmpty()
        || (hasAnnotation(handler.method()) && returns(handler, attribute, value))
        || adds(handler, attribute)) {
      return Optional.empty();
    }
    // A method that is given the model overwrites. One that returns a value does not.
    return before.stream()
        .filter(each -> adds(each, attribute))
        .reduce((earlier, later) -> later)
        .or(() -> before.stream().filter(each -> returns(each, attribute, value)).findFirst());
  }

  /** In Spring's order: those of the advice, then the controller's own. */
  private static List<BeanMethod> runBefore(Class<?> controller, ApplicationContext context) {
    List<Class<?>> beans = new ArrayList<>();
    for (ControllerAdviceBean advice : ControllerAdviceBean.findAnnotatedBeans(context)) {
      if (advice.getBeanType() != null && advice.isApplicableToBeanType(controller)) {
        beans.add(advice.getBeanType());
      }
    }
    beans.add(controller);
    return beans.stream()
        .flatMap(
            bean ->
                MethodIntrospector.selectMethods(
                        bean, RequestMappingHandlerAdapter.MODEL_ATTRIBUTE_METHODS)
                    .stream()
                    .map(method -> new BeanMethod(bean, method)))
        .toList();
  }

  /** A view's name may be the same word, so the method must also put something somewhere. */
  private static boolean adds(BeanMethod candidate, String attribute) {
    MethodCode code = MethodCode.of(candidate.method());
    return code.literals().contains(attribute) && !Collections.disjoint(code.calls(), ADDING);
  }

  private static boolean hasAnnotation(Method method) {
    return AnnotatedElementUtils.hasAnnotation(method, ModelAttribute.class);
  }

  private static boolean returns(BeanMethod candidate, String attribute, @Nullable Object value) {
    Method method = candidate.method();
    if (!method.getReturnType().isInstance(value)) {
      return false;
    }
    ModelAttribute annotation =
        AnnotatedElementUtils.findMergedAnnotation(method, ModelAttribute.class);
    if (annotation != null && !annotation.name().isEmpty()) {
      return annotation.name().equals(attribute);
    }
    // Without the value, Spring names it by its declared type, and loads nothing.
    try {
      MethodParameter returnType =
          new MethodParameter(method, -1).withContainingClass(candidate.bean());
      return ModelFactory.getNameForReturnValue(null, returnType).equals(attribute);
    } catch (IllegalArgumentException typeTooVague) {
      return false;
    }
  }
}
