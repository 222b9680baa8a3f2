package io.github.zenqueries.spring.internal.view;

import io.github.zenqueries.spring.ZenViewResolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.InternalResourceViewResolver;
import org.springframework.web.servlet.view.ViewResolverComposite;

/**
 * Asked before every other resolver, it asks them in their order and guards the answer. So their
 * beans keep their types and settings.
 */
public final class FrontViewResolver implements ViewResolver, PriorityOrdered {
  private final ApplicationContext context;
  private final ViewResolver guarded = new ZenViewResolver(this::askTheOthers);

  /** Each DispatcherServlet may have a child context with more resolvers. */
  private final Map<ApplicationContext, List<ViewResolver>> others = new ConcurrentHashMap<>();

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

  private @Nullable View askTheOthers(String name, Locale locale) throws Exception {
    RequestAttributes request = RequestContextHolder.getRequestAttributes();
    ApplicationContext serving =
        request instanceof ServletRequestAttributes servlet
                && servlet
                        .getRequest()
                        .getAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE)
                    instanceof ApplicationContext own
            ? own
            : context;
    for (ViewResolver resolver : others.computeIfAbsent(serving, FrontViewResolver::resolversOf)) {
      View view = resolver.resolveViewName(name, locale);
      if (view != null) {
        return view;
      }
    }
    return null;
  }

  private static List<ViewResolver> resolversOf(ApplicationContext context) {
    List<ViewResolver> resolvers =
        new ArrayList<>(
            BeanFactoryUtils.beansOfTypeIncludingAncestors(context, ViewResolver.class, true, false)
                .values());
    resolvers.removeIf(FrontViewResolver.class::isInstance);
    AnnotationAwareOrderComparator.sort(resolvers);
    // Spring falls back on this resolver where there is no other, but it has counted ours as one.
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
