package io.github.zenqueries.spring.internal.body;

import io.github.zenqueries.spring.internal.response.ReturnValueHook;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Runs an adapter's return value handlers inside a {@link BodyWriting}. */
final class GuardedHandlers extends ReturnValueHook.Decorator {
  private final GuardedEndpoints endpoints;

  /** Spring's own handlers write through converters, and so need no watching. */
  private final boolean mayWriteByHand;

  GuardedHandlers(HandlerMethodReturnValueHandlerComposite handlers, GuardedEndpoints endpoints) {
    super(handlers);
    this.endpoints = endpoints;
    this.mayWriteByHand =
        handlers.getHandlers().stream()
            .anyMatch(
                handler ->
                    handler instanceof HandlerMethodReturnValueHandlerComposite
                        || !handler.getClass().getName().startsWith("org.springframework.web."));
  }

  @Override
  public void handleReturnValue(
      @Nullable Object value,
      MethodParameter type,
      ModelAndViewContainer result,
      NativeWebRequest web)
      throws Exception {
    HttpServletRequest request = web.getNativeRequest(HttpServletRequest.class);
    HttpServletResponse response = web.getNativeResponse(HttpServletResponse.class);
    if (request == null || response == null || !endpoints.include(type, request)) {
      super.handleReturnValue(value, type, result, web);
      return;
    }
    BodyWriting writing = new BodyWriting(new ReturnedValue(value), request, response);
    if (mayWriteByHand) {
      writing.holdFromTheStart();
    }
    HttpServletResponse output =
        mayWriteByHand
            ? new WatchedResponse(writing.output(), writing::startByHand)
            : writing.output();
    NativeWebRequest watched =
        output.equals(response) ? web : new ServletWebRequest(request, output);
    writing.run(() -> super.handleReturnValue(value, type, result, watched));
  }
}
