package io.github.zenqueries.spring.internal.prefetch;

import io.github.zenqueries.spring.internal.controller.BeanMethod;
import io.github.zenqueries.spring.internal.request.ServedRequest;
import io.github.zenqueries.spring.internal.response.ExceptionResolvers;
import io.github.zenqueries.spring.internal.response.PerContext;
import io.github.zenqueries.spring.internal.response.ReturnValueHook;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * The bean that serves {@code @Prefetch}. Its interceptor loads for a handler's view, and {@link
 * PrefetchingHandlers} for the rest. A context in which no bean has the annotation gets no hook.
 */
public final class Prefetching implements SmartInitializingSingleton {
  private record Hooks(
      DeclaredPaths paths,
      List<RequestMappingHandlerAdapter> adapters,
      ExceptionResolvers resolvers) {
    static Optional<Hooks> of(ApplicationContext context) {
      return AnnotationCheck.run(context)
          ? Optional.of(
              new Hooks(
                  new DeclaredPaths(context),
                  ReturnValueHook.adaptersOf(context),
                  new ExceptionResolvers(context)))
          : Optional.empty();
    }
  }

  private final ApplicationContext context;
  private final PerContext<Optional<Hooks>> hooks = new PerContext<>(Hooks::of);

  public Prefetching(ApplicationContext context) {
    this.context = context;
  }

  /** Hooks in now, since a 404 reaches the exception handlers without any interceptor. */
  @Override
  public void afterSingletonsInstantiated() {
    hooks.of(context).ifPresent(this::install);
  }

  /** Runs before every request, because setting the return value handlers removes a hook. */
  private void install(Hooks into) {
    for (RequestMappingHandlerAdapter adapter : into.adapters) {
      ReturnValueHook.OF_ADAPTERS.install(
          adapter,
          PrefetchingHandlers.class,
          handlers -> new PrefetchingHandlers(handlers, this::declaredFor, false));
    }
    into.resolvers.install(
        PrefetchingHandlers.class,
        handlers -> new PrefetchingHandlers(handlers, this::declaredFor, true));
  }

  private Optional<Hooks> hooksFor(HttpServletRequest request) {
    return hooks.of(Objects.requireNonNullElse(ServedRequest.contextOf(request), context));
  }

  private @Nullable DeclaredPaths declaredFor(HttpServletRequest request) {
    return hooksFor(request).map(Hooks::paths).orElse(null);
  }

  /**
   * To be declared as a bean. Every handler mapping puts it first, so its postHandle is last and
   * sees what other interceptors have added to the model.
   */
  public MappedInterceptor interceptor() {
    return new MappedInterceptor(
        null,
        new HandlerInterceptor() {
          @Override
          public boolean preHandle(
              HttpServletRequest request, HttpServletResponse response, Object handler) {
            hooksFor(request).ifPresent(Prefetching.this::install);
            return true;
          }

          @Override
          public void postHandle(
              HttpServletRequest request,
              HttpServletResponse response,
              Object handler,
              @Nullable ModelAndView result) {
            DeclaredPaths declared = declaredFor(request);
            if (declared != null && result != null && !result.wasCleared()) {
              DeclaredPaths.Paths paths = declared.of(BeanMethod.of(handler));
              if (!paths.isEmpty()) {
                ViewAttributes.load(result.getModel(), request, paths.all());
              }
            }
          }
        });
  }
}
