package io.github.zenqueries.spring.internal.response;

import io.github.zenqueries.internal.log.Log;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Lets a guard, or {@code @Prefetch}, run around Spring's handling of the values that handlers and
 * exception handlers return.
 *
 * <p>It is no entry in the list of handlers, because applications and libraries nest, reorder and
 * replace that list. It decorates the {@link HandlerMethodReturnValueHandlerComposite} that holds
 * the list. Spring has no setter for that composite, and makes a new one whenever the list is set,
 * so {@link #install} is cheap enough to be called before each request.
 *
 * @param <T> the class that has the handlers, such as {@code RequestMappingHandlerAdapter}
 */
public final class ReturnValueHook<T> {
  public static final ReturnValueHook<RequestMappingHandlerAdapter> OF_ADAPTERS =
      new ReturnValueHook<>(RequestMappingHandlerAdapter.class);
  public static final ReturnValueHook<ExceptionHandlerExceptionResolver> OF_EXCEPTION_RESOLVERS =
      new ReturnValueHook<>(ExceptionHandlerExceptionResolver.class);

  /** The composite's field, in the handler adapter and in the exception resolver alike. */
  private static final String FIELD = "returnValueHandlers";

  private final @Nullable VarHandle field;

  private ReturnValueHook(Class<T> owner) {
    field = find(owner);
  }

  private static @Nullable VarHandle find(Class<?> owner) {
    try {
      return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
          .findVarHandle(owner, FIELD, HandlerMethodReturnValueHandlerComposite.class);
    } catch (ReflectiveOperationException | RuntimeException e) {
      Log.debug("Cannot reach the return value handlers of " + owner.getName(), e);
      return null;
    }
  }

  /** False with a Spring whose field has changed, or is closed to reflection. */
  public boolean isAvailable() {
    return field != null;
  }

  /** Decorates the handlers that {@code owner} has now. False if they have that kind already. */
  public <D extends Decorator> boolean install(
      T owner, Class<D> kind, Function<HandlerMethodReturnValueHandlerComposite, D> decorate) {
    while (field != null
        && field.getAcquire(owner) instanceof HandlerMethodReturnValueHandlerComposite handlers
        && !has(handlers, kind)) {
      if (field.compareAndSet(owner, handlers, decorate.apply(handlers))) {
        return true;
      }
    }
    return false;
  }

  private static boolean has(HandlerMethodReturnValueHandlerComposite handlers, Class<?> kind) {
    return handlers instanceof Decorator outer
        && (kind.isInstance(outer) || has(outer.handlers, kind));
  }

  public static List<RequestMappingHandlerAdapter> adaptersOf(ApplicationContext context) {
    return List.copyOf(
        BeanFactoryUtils.beansOfTypeIncludingAncestors(
                context, RequestMappingHandlerAdapter.class, false, false)
            .values());
  }

  /** Whether the handler is not Spring's own, or may hide one that is not. */
  public static boolean isForeign(HandlerMethodReturnValueHandler handler) {
    return handler instanceof HandlerMethodReturnValueHandlerComposite
        || !handler.getClass().getName().startsWith("org.springframework.web.");
  }

  /** Passes every call to Spring's own composite. A guard overrides {@link #handleReturnValue}. */
  public abstract static class Decorator extends HandlerMethodReturnValueHandlerComposite {
    private final HandlerMethodReturnValueHandlerComposite handlers;

    protected Decorator(HandlerMethodReturnValueHandlerComposite handlers) {
      this.handlers = handlers;
    }

    @Override
    public void handleReturnValue(
        @Nullable Object value,
        MethodParameter type,
        ModelAndViewContainer result,
        NativeWebRequest request)
        throws Exception {
      handlers.handleReturnValue(value, type, result, request);
    }

    @Override
    public final List<HandlerMethodReturnValueHandler> getHandlers() {
      return handlers.getHandlers();
    }

    @Override
    public final boolean supportsReturnType(MethodParameter type) {
      return handlers.supportsReturnType(type);
    }

    @Override
    public final Decorator addHandler(HandlerMethodReturnValueHandler handler) {
      handlers.addHandler(handler);
      return this;
    }

    @Override
    public final Decorator addHandlers(
        @Nullable List<? extends HandlerMethodReturnValueHandler> more) {
      handlers.addHandlers(more);
      return this;
    }
  }
}
