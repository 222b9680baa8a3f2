package io.github.zenqueries.spring.internal.prefetch;

import io.github.zenqueries.internal.hibernate.loading.PrefetchPath;
import io.github.zenqueries.spring.Prefetch;
import io.github.zenqueries.spring.internal.controller.BeanMethod;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.annotation.MergedAnnotations.SearchStrategy;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** The paths that the {@code @Prefetch} annotations of one context ask for, by handler. */
final class DeclaredPaths {
  /**
   * The paths for one response.
   *
   * @param own those on the method that has returned it
   * @param shared those on classes and {@code @ModelAttribute} methods, which serve others too
   */
  record Paths(List<PrefetchPath> own, List<PrefetchPath> shared) {
    boolean isEmpty() {
      return own.isEmpty() && shared.isEmpty();
    }

    List<PrefetchPath> all() {
      return Stream.concat(own.stream(), shared.stream()).toList();
    }
  }

  private record Response(
      @Nullable Class<?> controller, @Nullable BeanMethod returning, boolean failed) {}

  private final List<ControllerAdviceBean> advice;
  private final Map<Response, Paths> known = new ConcurrentHashMap<>();

  DeclaredPaths(ApplicationContext context) {
    advice = ControllerAdviceBean.findAnnotatedBeans(context);
  }

  /** For a handler's own response. Without a {@code handler}, only advice for all applies. */
  Paths of(@Nullable BeanMethod handler) {
    return of(new Response(handler == null ? null : handler.bean(), handler, false));
  }

  /** For the response of an exception handler. No {@code @ModelAttribute} method runs for that. */
  Paths afterFailure(@Nullable BeanMethod failed, @Nullable BeanMethod exceptionHandler) {
    return of(new Response(failed == null ? null : failed.bean(), exceptionHandler, true));
  }

  private Paths of(Response response) {
    Paths paths = known.get(response);
    return paths != null ? paths : known.computeIfAbsent(response, this::collect);
  }

  private Paths collect(Response response) {
    List<Class<?>> beans = new ArrayList<>();
    for (ControllerAdviceBean each : advice) {
      if (each.getBeanType() != null && each.isApplicableToBeanType(response.controller)) {
        beans.add(ClassUtils.getUserClass(each.getBeanType()));
      }
    }
    if (response.controller != null) {
      beans.add(response.controller);
    }
    List<PrefetchPath> shared = new ArrayList<>();
    for (Class<?> bean : beans) {
      shared.addAll(on(bean));
      if (!response.failed) {
        MethodIntrospector.selectMethods(bean, RequestMappingHandlerAdapter.MODEL_ATTRIBUTE_METHODS)
            .forEach(method -> shared.addAll(on(new BeanMethod(bean, method))));
      }
    }
    return new Paths(response.returning == null ? List.of() : on(response.returning), shared);
  }

  static List<PrefetchPath> on(Class<?> bean) {
    return on(bean, "class " + BeanMethod.nameOf(bean));
  }

  static List<PrefetchPath> on(BeanMethod method) {
    return on(method.method(), method.name());
  }

  /** With those that it inherits. A path with bad syntax is an {@link IllegalArgumentException}. */
  private static List<PrefetchPath> on(AnnotatedElement element, String name) {
    return MergedAnnotations.from(element, SearchStrategy.TYPE_HIERARCHY).stream(Prefetch.class)
        .flatMap(annotation -> Stream.of(annotation.getStringArray("value")))
        .map(text -> PrefetchPath.parse(text, "@Prefetch on " + name))
        .toList();
  }
}
