package io.github.zenqueries.spring.internal.body;

import io.github.zenqueries.spring.internal.response.RefusedResponseException;
import io.github.zenqueries.spring.internal.response.ReturnValueHook;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;

/**
 * Runs an adapter's return value handlers inside a {@link BodyWriting}. It is also the first to
 * know that a handler has returned, and so the place where repeats fail a request.
 */
final class GuardedHandlers extends ReturnValueHook.Decorator {
  private final GuardedEndpoints endpoints;

  /** True if a handler is not Spring's own, and so might write without a message converter. */
  private final boolean mayWriteByHand;

  /**
   * True if a handler or converter is not Spring's own, and so might close the response as it
   * fails.
   */
  private final boolean mayClose;

  GuardedHandlers(
      HandlerMethodReturnValueHandlerComposite handlers,
      GuardedEndpoints endpoints,
      List<HttpMessageConverter<?>> converters) {
    super(handlers);
    this.endpoints = endpoints;
    this.mayWriteByHand = handlers.getHandlers().stream().anyMatch(ReturnValueHook::isForeign);
    this.mayClose =
        mayWriteByHand
            || converters.stream()
                .anyMatch(
                    converter ->
                        !converter.getClass().getName().startsWith("org.springframework."));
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
    if (request != null && response != null && !isStillToCome(value)) {
      RefusedResponseException.throwForRepeats(request, response);
    }
    if (request == null || response == null || !endpoints.include(type, request)) {
      super.handleReturnValue(value, type, result, web);
      return;
    }
    BodyWriting writing = new BodyWriting(new ReturnedValue(value), request, response, mayClose);
    if (mayWriteByHand) {
      writing.startHoldEarly();
    }
    HttpServletResponse output =
        mayWriteByHand
            ? new WatchedResponse(writing.output(), writing::startByHand)
            : writing.output();
    NativeWebRequest watched =
        output.equals(response) ? web : new ServletWebRequest(request, output);
    writing.run(() -> super.handleReturnValue(value, type, result, watched));
  }

  /** Whether the handler's work goes on elsewhere. Its result comes here in a later dispatch. */
  private static boolean isStillToCome(@Nullable Object value) {
    return value instanceof Future<?>
        || value instanceof CompletionStage<?>
        || value instanceof Callable<?>
        || value instanceof DeferredResult<?>
        || value instanceof WebAsyncTask<?>;
  }
}
