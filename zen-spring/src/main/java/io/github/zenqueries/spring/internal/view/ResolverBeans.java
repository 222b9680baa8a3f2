package io.github.zenqueries.spring.internal.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.ContentNegotiatingViewResolver;
import org.springframework.web.servlet.view.ViewResolverComposite;

/** Lists a context's view resolvers as a DispatcherServlet sees them. */
final class ResolverBeans {
  private ResolverBeans() {}

  /** The resolver beans by name, in the order in which a DispatcherServlet asks them. */
  static Map<String, ViewResolver> inOrder(ApplicationContext context) {
    Map<String, ViewResolver> sorted = new LinkedHashMap<>();
    BeanFactoryUtils.beansOfTypeIncludingAncestors(context, ViewResolver.class, true, false)
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByValue(AnnotationAwareOrderComparator.INSTANCE))
        .forEachOrdered(bean -> sorted.put(bean.getKey(), bean.getValue()));
    return sorted;
  }

  /** Flattens composite and content-negotiating resolvers, which may contain each other. */
  static Stream<ViewResolver> members(ViewResolver resolver) {
    List<ViewResolver> seen = new ArrayList<>();
    collect(resolver, seen);
    return seen.stream().filter(member -> inside(member) == null);
  }

  private static void collect(ViewResolver resolver, List<ViewResolver> seen) {
    if (!seen.contains(resolver)) {
      seen.add(resolver);
      List<ViewResolver> inside = inside(resolver);
      if (inside != null) {
        inside.forEach(member -> collect(member, seen));
      }
    }
  }

  private static @Nullable List<ViewResolver> inside(ViewResolver resolver) {
    if (resolver instanceof ContentNegotiatingViewResolver negotiating) {
      return negotiating.getViewResolvers();
    }
    return resolver instanceof ViewResolverComposite all ? all.getViewResolvers() : null;
  }
}
