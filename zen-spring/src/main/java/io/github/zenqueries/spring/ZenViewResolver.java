package io.github.zenqueries.spring;

import io.github.zenqueries.spring.internal.view.GuardedView;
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
 * Renders the views of another resolver with queries disabled. Spring Boot applications do not need
 * it.
 *
 * <pre>{@code
 * new ZenViewResolver(new InternalResourceViewResolver("/WEB-INF/jsp/", ".jsp"))
 * }</pre>
 *
 * <p>Declare this as the bean, in place of the delegate; the delegate is initialised through it. A
 * {@link View} object that a controller returns passes no resolver: decorate it with {@link
 * #guard(View)}.
 */
public final class ZenViewResolver implements ViewResolver, Ordered, ApplicationContextAware {
  private final ViewResolver delegate;

  /** A negotiating delegate asks every resolver bean, this one included. */
  private final ThreadLocal<Boolean> resolving = new ThreadLocal<>();

  private boolean delegateIsBean;

  /** Decorates {@code delegate}. */
  public ZenViewResolver(ViewResolver delegate) {
    this.delegate = Objects.requireNonNull(delegate, "delegate");
  }

  /**
   * Returns a view that renders {@code view} with queries disabled. A redirect comes back as it is.
   */
  public static View guard(View view) {
    return GuardedView.of(Objects.requireNonNull(view, "view"), null);
  }

  @Override
  public @Nullable View resolveViewName(String name, Locale locale) throws Exception {
    if (resolving.get() != null) {
      return null;
    }
    resolving.set(true);
    try {
      View view = delegate.resolveViewName(name, locale);
      return view == null ? null : GuardedView.of(view, name);
    } finally {
      resolving.remove();
    }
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
    if (!delegateIsBean) {
      context
          .getAutowireCapableBeanFactory()
          .initializeBean(delegate, delegate.getClass().getName());
    }
  }
}
