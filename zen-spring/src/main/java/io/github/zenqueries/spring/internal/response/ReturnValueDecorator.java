package io.github.zenqueries.spring.internal.response;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;

/**
 * Stands before a list of return value handlers. It reads the list live, because applications edit
 * it.
 */
public abstract class ReturnValueDecorator implements HandlerMethodReturnValueHandler {
  private final Supplier<List<HandlerMethodReturnValueHandler>> handlers;

  protected ReturnValueDecorator(Supplier<List<HandlerMethodReturnValueHandler>> handlers) {
    this.handlers = handlers;
  }

  /** The list with this as its first and only decorator. */
  public final List<HandlerMethodReturnValueHandler> inFront() {
    return Stream.concat(
            Stream.of(this),
            handlers.get().stream().filter(handler -> !(handler instanceof ReturnValueDecorator)))
        .toList();
  }

  @Override
  public final boolean supportsReturnType(MethodParameter type) {
    return true;
  }

  /** The handler that Spring would have chosen. */
  protected final HandlerMethodReturnValueHandler next(MethodParameter type) {
    boolean past = false;
    for (HandlerMethodReturnValueHandler handler : handlers.get()) {
      if (past && handler.supportsReturnType(type)) {
        return handler;
      }
      past |= handler == this;
    }
    throw new IllegalArgumentException(
        "No handler for the return type " + type.getParameterType().getName());
  }
}
