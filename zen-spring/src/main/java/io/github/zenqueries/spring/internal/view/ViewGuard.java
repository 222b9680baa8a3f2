package io.github.zenqueries.spring.internal.view;

import io.github.zenqueries.spring.ZenViewResolver;
import io.github.zenqueries.spring.internal.coverage.Coverage;
import io.github.zenqueries.spring.internal.coverage.CoverageCheck;
import io.github.zenqueries.spring.internal.coverage.CoverageReport;
import io.github.zenqueries.spring.internal.request.ServedRequest;
import io.github.zenqueries.spring.internal.response.PerContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.MappedInterceptor;

/**
 * The bean that guards every view. A view's name is caught by {@link FrontViewResolver}. A {@code
 * View} object passes no resolver, so an interceptor catches those of controllers, and {@link
 * ExceptionHandlerViews} those of exception handlers. Each ends up in a {@link GuardedView}.
 */
public final class ViewGuard implements CoverageCheck, SmartInitializingSingleton {
  private final ApplicationContext context;
  private final FrontViewResolver front;
  private final PerContext<ExceptionHandlerViews> exceptionViews =
      new PerContext<>(ExceptionHandlerViews::new);
  private final Set<Coverage> gaps = new CopyOnWriteArraySet<>();

  public ViewGuard(ApplicationContext context) {
    this.context = context;
    this.front = new FrontViewResolver(context);
  }

  /** To be declared as a bean. */
  public FrontViewResolver resolver() {
    return front;
  }

  /** To be declared as a bean. Every handler mapping puts it first, so its postHandle is last. */
  public MappedInterceptor interceptor() {
    return new MappedInterceptor(null, new Interceptor());
  }

  /** Guards exception handlers' views now, since a 404 reaches them without any interceptor. */
  @Override
  public void afterSingletonsInstantiated() {
    exceptionViews.of(context).guard();
  }

  @Override
  public List<Coverage> check() {
    List<Coverage> all = new ArrayList<>(List.of(Coverage.guarded("views")));
    if (!ExceptionHandlerViews.canBeGuarded()) {
      all.add(
          Coverage.unguarded(
              "the View objects of exception handlers",
              "This Spring's ExceptionHandlerExceptionResolver is closed to zen-queries. Return a view's name, or ZenViewResolver.guard(view)."));
    }
    all.addAll(gaps);
    return all;
  }

  private ApplicationContext serving(HttpServletRequest request) {
    return Objects.requireNonNullElse(ServedRequest.contextOf(request), context);
  }

  private void warnOfUnguardedViews(ApplicationContext serving) {
    String only = DispatcherServlet.VIEW_RESOLVER_BEAN_NAME;
    if (serving.containsBean(only) && serving.getBean(only) instanceof ZenViewResolver) {
      return;
    }
    Coverage gap =
        Coverage.unguarded(
            "the named views of the DispatcherServlet with the context \"" + serving.getId() + "\"",
            "It does not ask the guard's resolver first. Leave detectAllViewResolvers on, and give no other resolver the highest PriorityOrdered place; or make its \"viewResolver\" bean a ZenViewResolver.");
    if (gaps.add(gap)) {
      context.getBeanProvider(CoverageReport.class).ifAvailable(report -> report.warnOnce(gap));
    }
  }

  private final class Interceptor implements HandlerInterceptor {
    @Override
    public boolean preHandle(
        HttpServletRequest request, HttpServletResponse response, Object handler) {
      exceptionViews.of(serving(request)).guard();
      return true;
    }

    @Override
    public void postHandle(
        HttpServletRequest request,
        HttpServletResponse response,
        Object handler,
        @Nullable ModelAndView result) {
      if (result == null || result.wasCleared()) {
        return;
      }
      GuardedView.inPlace(result.getView(), result::setView);
      ApplicationContext serving = serving(request);
      if (result.isReference() && !front.wasAskedBy(serving)) {
        ServedRequest.of(request).noteUnresolvedView(serving);
      }
    }

    @Override
    public void afterCompletion(
        HttpServletRequest request,
        HttpServletResponse response,
        Object handler,
        @Nullable Exception failure) {
      ServedRequest served = ServedRequest.of(request);
      // If this was an include, its exception handler is not that of the including page.
      served.setExceptionHandler(null);
      ApplicationContext serving = served.takeUnresolvedView();
      if (serving != null && failure == null && !front.wasAskedBy(serving)) {
        warnOfUnguardedViews(serving);
      }
    }
  }
}
