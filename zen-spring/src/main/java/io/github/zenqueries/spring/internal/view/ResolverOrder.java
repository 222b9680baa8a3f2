package io.github.zenqueries.spring.internal.view;

import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.spring.internal.coverage.Coverage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.ContentNegotiatingViewResolver;
import org.springframework.web.servlet.view.ViewResolverComposite;

/** Warns at start-up of view resolvers that are asked before a {@code ZenViewResolver}. */
public final class ResolverOrder implements ApplicationListener<ApplicationEvent> {
  private final ApplicationContext context;
  private final ViewResolver guard;
  private final ViewResolver delegate;

  private ResolverOrder(ApplicationContext context, ViewResolver guard, ViewResolver delegate) {
    this.context = context;
    this.guard = guard;
    this.delegate = delegate;
  }

  /** Warns of each resolver that may answer in place of {@code guard}. */
  public static void checkAtStartUp(
      ApplicationContext context, ViewResolver guard, ViewResolver delegate) {
    if (context instanceof ConfigurableApplicationContext starting) {
      starting.addApplicationListener(new ResolverOrder(context, guard, delegate));
    }
  }

  /** Moves a delegate off {@code HIGHEST_PRECEDENCE}, so that its guard can be asked before it. */
  public static void makeRoomBefore(ViewResolver delegate) {
    int first = Ordered.HIGHEST_PRECEDENCE;
    if (delegate instanceof ViewResolverComposite all && all.getOrder() == first) {
      all.setOrder(first + 1);
    } else if (delegate instanceof ContentNegotiatingViewResolver all && all.getOrder() == first) {
      all.setOrder(first + 1);
    }
  }

  @Override
  public void onApplicationEvent(ApplicationEvent event) {
    if (event instanceof ContextRefreshedEvent refreshed
        && isServing(refreshed.getApplicationContext())) {
      List<String> names =
          Log.attempt(
              "Could not tell whether a ZenViewResolver is asked first",
              () -> answeringFirst(refreshed.getApplicationContext()),
              List.of());
      for (String name : names) {
        Coverage.unguarded(
                "the views of the resolver \"" + name + "\"",
                "It is asked before a ZenViewResolver, which then never sees the names that it answers. Use @EnableZenQueries (in XML, a ZenQueriesConfigurer bean), which guards every view, or put a ZenViewResolver around this resolver too.")
            .warn();
      }
    }
  }

  /**
   * True for the guard's own context, and for a child that declares resolvers. Any other child
   * would only repeat the warnings.
   */
  private boolean isServing(ApplicationContext refreshed) {
    return refreshed == context
        || refreshed.getBeanNamesForType(ViewResolver.class, true, false).length > 0;
  }

  /** The names of the unguarded resolvers between the previous {@code ZenViewResolver} and ours. */
  private List<String> answeringFirst(ApplicationContext serving) {
    List<String> names = new ArrayList<>();
    for (Map.Entry<String, ViewResolver> bean : ResolverBeans.inOrder(serving).entrySet()) {
      for (ViewResolver resolver : ResolverBeans.members(bean.getValue()).toList()) {
        if (resolver instanceof FrontViewResolver) {
          return List.of();
        } else if (resolver == guard) {
          return names.stream().distinct().toList();
        } else if (resolver.getClass() == guard.getClass()) {
          names.clear();
        } else if (!isDecorated(resolver, serving)) {
          names.add(bean.getKey());
        }
      }
    }
    return List.of();
  }

  /**
   * Whether another {@code ZenViewResolver} delegates to this resolver, and so guards its views.
   */
  private boolean isDecorated(ViewResolver resolver, ApplicationContext serving) {
    return serving instanceof AbstractApplicationContext running
        && running.getApplicationListeners().stream()
            .anyMatch(
                listener ->
                    listener instanceof ResolverOrder other
                        && other != this
                        && ResolverBeans.members(other.delegate)
                            .anyMatch(member -> member == resolver));
  }
}
