package io.github.zenqueries.spring.internal.prefetch;

import io.github.zenqueries.internal.hibernate.loading.PrefetchPath;
import io.github.zenqueries.internal.hibernate.loading.Prefetcher;
import io.github.zenqueries.spring.internal.body.ReturnedValue;
import io.github.zenqueries.spring.internal.controller.BeanMethod;
import io.github.zenqueries.spring.internal.prefetch.DeclaredPaths.Paths;
import io.github.zenqueries.spring.internal.response.ReturnValueHook;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpEntity;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.AbstractMessageConverterMethodProcessor;

/**
 * Runs {@code @Prefetch} where no interceptor can: before a body is written, and for the view of an
 * exception handler.
 */
final class PrefetchingHandlers extends ReturnValueHook.Decorator {
  private final Function<HttpServletRequest, @Nullable DeclaredPaths> declared;
  private final boolean ofExceptions;

  PrefetchingHandlers(
      HandlerMethodReturnValueHandlerComposite handlers,
      Function<HttpServletRequest, @Nullable DeclaredPaths> declared,
      boolean ofExceptions) {
    super(handlers);
    this.declared = declared;
    this.ofExceptions = ofExceptions;
  }

  @Override
  public void handleReturnValue(
      @Nullable Object value,
      MethodParameter type,
      ModelAndViewContainer result,
      NativeWebRequest web)
      throws Exception {
    HttpServletRequest request = web.getNativeRequest(HttpServletRequest.class);
    Paths paths = request == null ? null : pathsOf(type, request);
    if (request == null || paths == null || paths.isEmpty()) {
      super.handleReturnValue(value, type, result, web);
      return;
    }
    loadBody(value, type, paths);
    super.handleReturnValue(value, type, result, web);
    if (ofExceptions && !result.isRequestHandled()) {
      ViewAttributes.load(result.getModel(), request, paths.all());
    }
  }

  private @Nullable Paths pathsOf(MethodParameter type, HttpServletRequest request) {
    DeclaredPaths all = declared.apply(request);
    if (all == null) {
      return null;
    }
    return ofExceptions
        ? all.afterFailure(
            BeanMethod.of(request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)),
            BeanMethod.returning(type))
        : all.of(BeanMethod.returning(type));
  }

  /**
   * Does nothing for a view, or for an async result that is yet to come. A path is an error only
   * where it was certainly meant for this value: a class's paths serve other handlers too, and an
   * application's own return value handler may take the value for something else than a body.
   */
  private void loadBody(@Nullable Object value, MethodParameter type, Paths paths) {
    HandlerMethodReturnValueHandler taker =
        getHandlers().stream()
            .filter(each -> each.supportsReturnType(type))
            .findFirst()
            .orElse(null);
    // Since Spring 7, a handler that only delegates takes each ResponseEntity.
    boolean body =
        taker instanceof AbstractMessageConverterMethodProcessor
            || (value instanceof HttpEntity && taker != null && !ReturnValueHook.isForeign(taker));
    if (taker != null && (body || ReturnValueHook.isForeign(taker))) {
      List<PrefetchPath> all = new ArrayList<>();
      paths.own().forEach(path -> all.add(body && !isError(value) ? path : path.asFarAsItFits()));
      paths.shared().forEach(path -> all.add(path.asFarAsItFits()));
      Prefetcher.loadBehind(ReturnedValue.bodyOf(value), all);
    }
  }

  /** A handler may answer with an error of another type than its usual body. */
  private static boolean isError(@Nullable Object value) {
    return value instanceof ProblemDetail
        || value instanceof ErrorResponse
        || (value instanceof ResponseEntity<?> entity && !entity.getStatusCode().is2xxSuccessful());
  }
}
