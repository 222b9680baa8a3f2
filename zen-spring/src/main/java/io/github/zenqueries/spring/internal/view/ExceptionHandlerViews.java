package io.github.zenqueries.spring.internal.view;

import io.github.zenqueries.spring.internal.request.ServedRequest;
import io.github.zenqueries.spring.internal.response.ExceptionResolvers;
import io.github.zenqueries.spring.internal.response.ReturnValueHook;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;

/**
 * Guards the {@code View} objects that one context's exception handlers return, and tells the
 * {@link ServedRequest} which handler has taken over. {@link ViewGuard} keeps one for each context.
 */
final class ExceptionHandlerViews {
  private final ExceptionResolvers resolvers;

  ExceptionHandlerViews(ApplicationContext context) {
    resolvers = new ExceptionResolvers(context);
  }

  static boolean canBeGuarded() {
    return ReturnValueHook.OF_EXCEPTION_RESOLVERS.isAvailable();
  }

  /**
   * Hooks into each exception resolver. Runs before every request, because setting a resolver's
   * return value handlers removes the hook.
   */
  void guard() {
    resolvers.install(ViewGuardingHandlers.class, ViewGuardingHandlers::new);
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
