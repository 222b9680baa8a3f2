package io.github.zenqueries.spring;

import io.github.zenqueries.spring.internal.view.GuardedView;
import io.github.zenqueries.spring.internal.view.GuardingResolver;
import io.github.zenqueries.spring.internal.view.ResolverOrder;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.SingletonBeanRegistry;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.OrderUtils;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;

/**
 * Renders the views of another resolver with queries disabled. It is not needed with Spring Boot or
 * {@link EnableZenQueries}, which guard every view.
 *
 * <pre>{@code
 * new ZenViewResolver(new InternalResourceViewResolver("/WEB-INF/jsp/", ".jsp"))
 * }</pre>
 *
 * <p>Declare this as the bean, in place of the delegate; the delegate is initialised through it. A
 * {@link View} object that a controller returns passes no resolver: decorate it with {@link
 * #guard(View)}. If an unguarded resolver would be asked before this one, start-up logs a warning.
 *
 * <p>That can happen with the resolvers of {@code <mvc:view-resolvers>} or {@code
 * configureViewResolvers}. Decorate their bean, {@code mvcViewResolver}. If it has the very first
 * order, as with content negotiation, it is moved back by one.
 *
 * <p>Redirects are untouched. After {@code forward:/other} that controller may query. A view that
 * Spring names after the URL is reported under the URL's pattern, unless it is a template file.
 */
public final class ZenViewResolver implements ViewResolver, Ordered, ApplicationContextAware {
  private final ViewResolver delegate;
  private final GuardingResolver guarding;
  private boolean delegateIsBean;

  /** Decorates {@code delegate}. */
  public ZenViewResolver(ViewResolver delegate) {
    this.delegate = Objects.requireNonNull(delegate, "delegate");
    this.guarding = new GuardingResolver(delegate);
  }

  /**
   * Returns a view that renders {@code view} with queries disabled. A redirect comes back as it is.
   */
  public static View guard(View view) {
    return GuardedView.of(Objects.requireNonNull(view, "view"), null);
  }

  @Override
  public @Nullable View resolveViewName(String name, Locale locale) throws Exception {
    return guarding.resolveViewName(name, locale);
  }

  /**
   * The delegate's order; one earlier if the delegate is a bean too, and would otherwise answer
   * unguarded.
   */
  @Override
  public int getOrder() {
    int order =
        delegate instanceof Ordered ordered
            ? ordered.getOrder()
            : OrderUtils.getOrder(delegate.getClass(), LOWEST_PRECEDENCE);
    return delegateIsBean && order != HIGHEST_PRECEDENCE ? order - 1 : order;
  }

  @Override
  public void setApplicationContext(ApplicationContext context) {
    for (ApplicationContext level = context; level != null; level = level.getParent()) {
      if (level.getAutowireCapableBeanFactory() instanceof SingletonBeanRegistry beans) {
        delegateIsBean |=
            Stream.of(beans.getSingletonNames())
                .anyMatch(name -> beans.getSingleton(name) == delegate);
      }
    }
    ResolverOrder.checkAtStartUp(context, this, delegate);
    if (delegateIsBean) {
      ResolverOrder.makeRoomBefore(delegate);
    } else {
      context
          .getAutowireCapableBeanFactory()
          .initializeBean(delegate, delegate.getClass().getName());
    }
  }
}
