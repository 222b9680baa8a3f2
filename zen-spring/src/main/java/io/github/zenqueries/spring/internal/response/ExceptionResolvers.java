package io.github.zenqueries.spring.internal.response;

import java.util.List;
import java.util.function.Function;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/** The resolvers that call one context's {@code @ExceptionHandler} methods. */
public final class ExceptionResolvers {
  private final List<HandlerExceptionResolver> beans;

  public ExceptionResolvers(ApplicationContext context) {
    beans =
        List.copyOf(
            BeanFactoryUtils.beansOfTypeIncludingAncestors(
                    context, HandlerExceptionResolver.class, false, false)
                .values());
  }

  /** Does {@link ReturnValueHook#install} for each of them. */
  public <D extends ReturnValueHook.Decorator> void install(
      Class<D> kind, Function<HandlerMethodReturnValueHandlerComposite, D> decorate) {
    install(beans, kind, decorate);
  }

  private static <D extends ReturnValueHook.Decorator> void install(
      List<HandlerExceptionResolver> resolvers,
      Class<D> kind,
      Function<HandlerMethodReturnValueHandlerComposite, D> decorate) {
    for (HandlerExceptionResolver resolver : resolvers) {
      if (resolver instanceof HandlerExceptionResolverComposite composite) {
        install(composite.getExceptionResolvers(), kind, decorate);
      } else if (resolver instanceof ExceptionHandlerExceptionResolver annotated) {
        ReturnValueHook.OF_EXCEPTION_RESOLVERS.install(annotated, kind, decorate);
      }
    }
  }
}
