package io.github.zenqueries.spring.internal.body;

import io.github.zenqueries.spring.internal.coverage.Coverage;
import io.github.zenqueries.spring.internal.coverage.CoverageCheck;
import io.github.zenqueries.spring.internal.request.ServedRequest;
import io.github.zenqueries.spring.internal.response.PerContext;
import io.github.zenqueries.spring.internal.response.ReturnValueHook;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Does the work of {@code ZenResponseBodyGuard}: it puts {@link GuardedHandlers} and {@link
 * LastAdvice} into every {@link RequestMappingHandlerAdapter}.
 */
public final class BodyGuard {
  /** Boot's functional endpoint for GraphQL, which has a warning of its own. */
  private static final String GRAPHQL_ROUTER = "graphQlRouterFunction";

  private final GuardedEndpoints endpoints = new GuardedEndpoints();

  /**
   * The adapters given to {@link #add}. A look-up would miss inner beans and those behind a proxy.
   */
  private final Set<RequestMappingHandlerAdapter> adapters = new CopyOnWriteArraySet<>();

  private final PerContext<Collection<RequestMappingHandlerAdapter>> adapterBeans =
      new PerContext<>(ReturnValueHook::adaptersOf);

  public void setGuardedByDefault(boolean guardedByDefault) {
    endpoints.setGuardedByDefault(guardedByDefault);
  }

  /** Takes on an adapter that is yet to be initialised. */
  public void add(RequestMappingHandlerAdapter adapter) {
    if (adapters.add(adapter)) {
      adapter.setResponseBodyAdvice(List.of(new LastAdvice()));
    }
  }

  /**
   * Hooks into each adapter. Runs before every request, because setting an adapter's return value
   * handlers removes the hook.
   */
  public void install() {
    install(adapters);
  }

  private void install(Collection<RequestMappingHandlerAdapter> some) {
    for (RequestMappingHandlerAdapter adapter : some) {
      if (ReturnValueHook.OF_ADAPTERS.install(
          adapter,
          GuardedHandlers.class,
          handlers -> new GuardedHandlers(handlers, endpoints, adapter.getMessageConverters()))) {
        JacksonPaths.follow(adapter.getMessageConverters());
      }
    }
  }

  /** To be declared as a bean. It installs the ban before each request, also in child contexts. */
  public MappedInterceptor interceptor() {
    return new MappedInterceptor(
        null,
        new HandlerInterceptor() {
          @Override
          public boolean preHandle(
              HttpServletRequest request, HttpServletResponse response, Object handler) {
            install();
            ApplicationContext serving = ServedRequest.contextOf(request);
            if (serving != null) {
              install(adapterBeans.of(serving));
            }
            return true;
          }
        });
  }

  /** To be declared as a bean. */
  public CoverageCheck coverage(ListableBeanFactory beans) {
    return () -> {
      if (!ReturnValueHook.OF_ADAPTERS.isAvailable()) {
        return List.of(
            Coverage.unguarded(
                "response bodies",
                "This Spring's RequestMappingHandlerAdapter is closed to zen-queries. Open its package to zen-spring, or use a release of zen-queries that knows this Spring."));
      }
      if (!endpoints.isGuardedByDefault()) {
        return List.of(Coverage.guarded("response bodies that opt in"));
      }
      List<Coverage> all = new ArrayList<>(List.of(Coverage.guarded("response bodies")));
      for (String name : beans.getBeanNamesForType(RouterFunction.class, true, false)) {
        if (!name.equals(GRAPHQL_ROUTER)) {
          all.add(
              Coverage.unguarded(
                  "the bodies of the functional endpoints \"" + name + "\"",
                  "Spring offers no hook around their writing. If they return entities, map those to plain values first, or return them from an annotated controller."));
        }
      }
      return all;
    };
  }
}
