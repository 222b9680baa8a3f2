package io.github.zenqueries.spring.internal.view;

import io.github.zenqueries.spring.internal.request.ServedRequest;
import io.github.zenqueries.spring.internal.response.PerContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.PriorityOrdered;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.InternalResourceViewResolver;
import org.springframework.web.servlet.view.ViewResolverComposite;

/**
 * The resolver that a DispatcherServlet asks first. It asks the application's resolvers in their
 * order and guards the view that they find, so their beans keep their types and settings.
 */
public final class FrontViewResolver implements ViewResolver, PriorityOrdered {
  private final ApplicationContext context;
  private final ViewResolver guarded = new GuardingResolver(this::askTheOthers);

  private final PerContext<List<ViewResolver>> others =
      new PerContext<>(FrontViewResolver::resolversOf);

  public FrontViewResolver(ApplicationContext context) {
    this.context = context;
  }

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public @Nullable View resolveViewName(String name, Locale locale) throws Exception {
    return guarded.resolveViewName(name, locale);
  }

  /** Whether a DispatcherServlet with this context has ever asked for a view here. */
  boolean wasAskedBy(ApplicationContext serving) {
    return others.has(serving);
  }

  private @Nullable View askTheOthers(String name, Locale locale) throws Exception {
    ApplicationContext serving =
        RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes servlet
            ? Objects.requireNonNullElse(ServedRequest.contextOf(servlet.getRequest()), context)
            : context;
    for (ViewResolver resolver : others.of(serving)) {
      View view = resolver.resolveViewName(name, locale);
      if (view != null) {
        return view;
      }
    }
    return null;
  }

  private static List<ViewResolver> resolversOf(ApplicationContext context) {
    List<ViewResolver> resolvers = new ArrayList<>(ResolverBeans.inOrder(context).values());
    resolvers.removeIf(FrontViewResolver.class::isInstance);
    // With no resolver bean, Spring uses an InternalResourceViewResolver. Our bean prevents that.
    if (resolvers.isEmpty()
        || (resolvers.size() == 1
            && resolvers.get(0) instanceof ViewResolverComposite composite
            && composite.getViewResolvers().isEmpty())) {
      InternalResourceViewResolver fallback = new InternalResourceViewResolver();
      fallback.setApplicationContext(context);
      resolvers.add(fallback);
    }
    return resolvers;
  }
}
