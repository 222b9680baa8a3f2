package io.github.zenqueries.spring.internal.view;

import io.github.zenqueries.spring.internal.response.ReturnValueDecorator;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.MethodParameter;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/**
 * Guards the {@link View} objects that controllers and exception handlers return, which pass no
 * resolver.
 */
public final class ViewObjectGuard implements SmartInitializingSingleton {
  private final ListableBeanFactory beans;

  public ViewObjectGuard(ListableBeanFactory beans) {
    this.beans = beans;
  }

  /** Every handler mapping puts such a bean first, so its postHandle comes last. */
  public static MappedInterceptor interceptor() {
    return new MappedInterceptor(
        null,
        new HandlerInterceptor() {
          @Override
          public void postHandle(
              HttpServletRequest request,
              HttpServletResponse response,
              Object handler,
              @Nullable ModelAndView result) {
            if (result != null) {
              GuardedView.inPlace(result.getView(), result::setView);
            }
          }
        });
  }

  @Override
  public void afterSingletonsInstantiated() {
    beans
        .getBeansOfType(HandlerExceptionResolver.class, false, false)
        .values()
        .forEach(ViewObjectGuard::install);
  }

  private static void install(HandlerExceptionResolver resolver) {
    if (resolver instanceof HandlerExceptionResolverComposite composite) {
      composite.getExceptionResolvers().forEach(ViewObjectGuard::install);
    } else if (resolver instanceof ExceptionHandlerExceptionResolver annotated) {
      Supplier<List<HandlerMethodReturnValueHandler>> handlers =
          () -> Objects.requireNonNull(annotated.getReturnValueHandlers()).getHandlers();
      annotated.setReturnValueHandlers(
          new ReturnValueDecorator(handlers) {
            @Override
            public void handleReturnValue(
                @Nullable Object value,
                MethodParameter type,
                ModelAndViewContainer result,
                NativeWebRequest request)
                throws Exception {
              next(type).handleReturnValue(value, type, result, request);
              GuardedView.inPlace(result.getView(), result::setView);
            }
          }.inFront());
    }
  }
}
