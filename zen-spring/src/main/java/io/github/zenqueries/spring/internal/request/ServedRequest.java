package io.github.zenqueries.spring.internal.request;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Mode;
import io.github.zenqueries.Scope;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.internal.report.ExplainingPolicies;
import io.github.zenqueries.internal.scope.Request;
import io.github.zenqueries.jsp.internal.request.RequestPath;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.util.WebUtils;

/**
 * What the guards know about one HTTP request. {@code ZenFilter}, the interceptors and the bans on
 * views and bodies all reach it through {@link #of}, and whichever comes first makes it. It lives
 * in a request attribute, so it lasts through forwards, includes, and async and error dispatches.
 *
 * <p>It is also the {@link Adapter} that gives a statement its route and its {@link Request}.
 * {@code ZenFilter} or {@code RouteInterceptor} enters it for each dispatch.
 *
 * <p>The static methods read what Spring keeps in the request, such as the endpoint. That changes
 * with each forward and include, so it is not copied here.
 */
public final class ServedRequest implements Request.Part {
  private static final String ATTRIBUTE = ServedRequest.class.getName();

  /** The scope of one handler, and that of the handler which forwarded to it or included it. */
  private record HandlerScope(Scope scope, @Nullable HandlerScope outer) {}

  private final Request shared = new Request();
  private String route;
  private boolean mayBeReplaced;
  private @Nullable HandlerScope innermostHandler;
  private @Nullable MethodParameter exceptionHandler;
  private @Nullable ApplicationContext contextOfUnresolvedView;
  private @Nullable RuntimeException failureAfterCommit;

  private ServedRequest(String route) {
    this.route = route;
  }

  public static ServedRequest of(HttpServletRequest request) {
    if (request.getAttribute(ATTRIBUTE) instanceof ServedRequest known) {
      // These two start afresh from the container, perhaps with another path such as "/error".
      DispatcherType dispatch = request.getDispatcherType();
      if (dispatch == DispatcherType.ASYNC || dispatch == DispatcherType.ERROR) {
        known.route = RequestPath.of(request);
      }
      return known;
    }
    ServedRequest served = new ServedRequest(RequestPath.of(request));
    request.setAttribute(ATTRIBUTE, served);
    return served;
  }

  /** The route, such as {@code /orders/42}. A forward or include does not change it. */
  @Override
  public String requestPath() {
    return route;
  }

  @Override
  public Request request() {
    return shared;
  }

  /**
   * Throws if the request has a repeat that fails it. An include is passed by, because the handler
   * that includes it may not have returned yet. So is the container's error page, where a refusal
   * would hide the error being shown.
   */
  public void refuseRepeats(HttpServletRequest request) {
    if (shared.isWatched()
        && !WebUtils.isIncludeRequest(request)
        && request.getDispatcherType() != DispatcherType.ERROR) {
      nameEndpoint(request);
      shared.refuseRepeats();
    }
  }

  /** Reports the repeats that are left, unless Spring has an async dispatch still to come. */
  public void endDispatch(HttpServletRequest request) {
    if (!awaitsAsyncDispatch(request)) {
      nameEndpoint(request);
      shared.end();
    }
  }

  public static boolean awaitsAsyncDispatch(HttpServletRequest request) {
    return request.isAsyncStarted()
        && WebAsyncUtils.getAsyncManager(request).isConcurrentHandlingStarted();
  }

  /** The first handler's endpoint stands, whatever it forwards to. */
  private void nameEndpoint(HttpServletRequest request) {
    if (!shared.hasEndpoint()) {
      shared.setEndpoint(endpointOf(request));
    }
  }

  /** Like {@link #enter()}, for an interceptor, which has nowhere to keep the scope. */
  public void enterHandler() {
    innermostHandler = new HandlerScope(enter(), innermostHandler);
  }

  /** Closes the scope of the latest {@link #enterHandler()}. */
  public void leaveHandler(HttpServletRequest request) {
    HandlerScope left = innermostHandler;
    if (left != null) {
      innermostHandler = left.outer();
      left.scope().close();
      if (Adapter.innermost(ServedRequest.class) == null) { // no filter or other handler is around
        endDispatch(request);
      }
    }
  }

  /** Notes that our error page, or the failure for a repeat, may take the response's place. */
  public void askForHold() {
    mayBeReplaced = true;
  }

  /**
   * Whether a view or body is held back from its first byte, so that a late refusal can replace it.
   * Explain mode, the error page and repeats that fail a request need that.
   */
  public boolean holdsFromTheStart(ServletRequest request) {
    return mayBeReplaced
        || shared.mayBeRefused()
        || (ExplainingPolicies.exist() && isExplained(contextOf(request)));
  }

  /** Asks the context's {@link ZenPolicy} beans or, if it has none, every policy in the JVM. */
  private boolean isExplained(@Nullable ApplicationContext context) {
    Collection<ZenPolicy> own =
        context == null
            ? List.of()
            : BeanFactoryUtils.beansOfTypeIncludingAncestors(context, ZenPolicy.class, false, false)
                .values();
    return own.isEmpty()
        ? ExplainingPolicies.explain(route)
        : own.stream().anyMatch(policy -> policy.mode(route) == Mode.EXPLAIN);
  }

  /** The return type of the {@code @ExceptionHandler} method that has taken over, if one has. */
  public @Nullable MethodParameter exceptionHandler() {
    return exceptionHandler;
  }

  public void setExceptionHandler(@Nullable MethodParameter returnType) {
    exceptionHandler = returnType;
  }

  /** Notes that a handler has named a view, in a context that has never asked our resolver. */
  public void noteUnresolvedView(ApplicationContext context) {
    contextOfUnresolvedView = context;
  }

  /** Returns the context given to {@link #noteUnresolvedView}, and forgets it. */
  public @Nullable ApplicationContext takeUnresolvedView() {
    ApplicationContext context = contextOfUnresolvedView;
    contextOfUnresolvedView = null;
    return context;
  }

  /**
   * A refusal that came when part of the response had been sent. {@code ZenFilter} then aborts the
   * response, even if an exception handler has taken the exception.
   */
  public @Nullable RuntimeException failureAfterCommit() {
    return failureAfterCommit;
  }

  public void setFailureAfterCommit(RuntimeException failure) {
    failureAfterCommit = failure;
  }

  /** The method and URL pattern, such as {@code GET /orders/{id}}. HEAD counts as GET. */
  public static String endpointOf(HttpServletRequest request) {
    return endpointOf(request, "(no pattern)");
  }

  /** The same, with {@code otherwise} in place of the pattern if none matched. */
  public static String endpointOf(HttpServletRequest request, String otherwise) {
    return (isGetOrHead(request) ? "GET" : request.getMethod())
        + " "
        + Objects.toString(
            request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE), otherwise);
  }

  public static boolean isGetOrHead(HttpServletRequest request) {
    return request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
  }

  /** The context of the DispatcherServlet that has the request; null outside one. */
  public static @Nullable ApplicationContext contextOf(ServletRequest request) {
    return request.getAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE)
            instanceof ApplicationContext context
        ? context
        : null;
  }
}
