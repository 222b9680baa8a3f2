package io.github.zenqueries.spring.internal.view;

import io.github.zenqueries.spring.internal.request.ServedRequest;
import io.github.zenqueries.spring.internal.response.ReturnValueHook;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/**
 * Guards the {@code View} objects that one context's exception handlers return, and tells the
 * {@link ServedRequest} which handler has taken over. {@link ViewGuard} keeps one for each context.
 */
final class ExceptionHandlerViews {
  private static final ReturnValueHook<ExceptionHandlerExceptionResolver> HOOK =
      new ReturnValueHook<>(ExceptionHandlerExceptionResolver.class);

  private final List<HandlerExceptionResolver> resolvers;

  ExceptionHandlerViews(ApplicationContext context) {
    resolvers =
        List.copyOf(
            BeanFactoryUtils.beansOfTypeIncludingAncestors(
                    context, HandlerExceptionResolver.class, false, false)
                .values());
  }

  static boolean canBeGuarded() {
    return HOOK.isAvailable();
  }

  /**
   * Hooks into each exception resolver. Runs before every request, because setting a resolver's
   * return value handlers removes the hook.
   */
  void guard() {
    guard(resolvers);
  }

  private static void guard(List<HandlerExceptionResolver> resolvers) {
    for (HandlerExceptionResolver resolver : resolvers) {
      if (resolver instanceof HandlerExceptionResolverComposite composite) {
        guard(composite.getExceptionResolvers());
      } else if (resolver instanceof ExceptionHandlerExceptionResolver annotated) {
        HOOK.install(annotated, ViewGuardingHandlers::new);
      }
    }
  }

  private static final class ViewGuardingHandlers extends ReturnValueHook.Decorator {
    ViewGuardingHandlers(HandlerMethodReturnValueHandlerComposite handlers) {
      super(handlers);
    }

    @Override
    public void handleReturnValue(
        @Nullable Object value,
        MethodParameter type,
        ModelAndViewContainer result,
        NativeWebRequest request)
        throws Exception {
      HttpServletRequest servlet = request.getNativeRequest(HttpServletRequest.class);
      if (servlet != null) {
        ServedRequest.of(servlet).setExceptionHandler(type);
      }
      super.handleReturnValue(value, type, result, request);
      GuardedView.inPlace(result.getView(), result::setView);
    }
  }
}
