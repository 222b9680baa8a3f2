package io.github.zenqueries.spring.internal.controller;

import io.github.zenqueries.internal.explain.PrefetchAnnotation;
import io.github.zenqueries.internal.stack.ApplicationCode;
import io.github.zenqueries.spring.Prefetch;
import io.github.zenqueries.spring.internal.request.ServedRequest;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.KotlinDetector;
import org.springframework.core.MethodParameter;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Where the fix for one view or body goes, for its {@code ResponseBan}.
 *
 * @param exceptionHandler the return type of the exception handler that has taken over, if one has
 */
public record FixTarget(HttpServletRequest request, @Nullable MethodParameter exceptionHandler) {
  /** The bean that serves {@code @Prefetch}. A set-up of single parts does not have it. */
  public static final String PREFETCH_BEAN = "zenPrefetching";

  /** Such as {@code OrderController.list}. Null if it is unknown, or not the application's. */
  public @Nullable String method() {
    BeanMethod handler = handler();
    return handler == null ? null : handler.name();
  }

  /**
   * The annotation that the handler has now, perhaps without paths. That of an inherited handler
   * goes on its controller, since the base class may also serve entities that it does not fit.
   */
  public @Nullable PrefetchAnnotation annotation() {
    BeanMethod handler = handler();
    ApplicationContext context = ServedRequest.contextOf(request);
    if (handler == null || context == null || !context.containsBean(PREFETCH_BEAN)) {
      return null;
    }
    boolean inherited = handler.method().getDeclaringClass() != handler.bean();
    AnnotatedElement target = inherited ? handler.bean() : handler.method();
    Prefetch existing = target.getDeclaredAnnotation(Prefetch.class);
    return new PrefetchAnnotation(
        inherited ? "class " + BeanMethod.nameOf(handler.bean()) : handler.name(),
        KotlinDetector.isKotlinType(handler.bean()),
        existing == null ? List.of() : List.of(existing.value()));
  }

  private @Nullable BeanMethod handler() {
    boolean failed =
        request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) != null
            && request.getDispatcherType() != DispatcherType.ERROR;
    BeanMethod handler =
        failed
            ? BeanMethod.returning(exceptionHandler)
            : BeanMethod.of(request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE));
    return handler != null && ApplicationCode.isApplication(handler.bean()) ? handler : null;
  }
}
