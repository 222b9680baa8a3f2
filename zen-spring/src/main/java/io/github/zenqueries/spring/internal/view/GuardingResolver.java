package io.github.zenqueries.spring.internal.view;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;

/**
 * Wraps each view of another resolver in a {@link GuardedView}. It serves both {@link
 * FrontViewResolver} and {@code ZenViewResolver}.
 */
public final class GuardingResolver implements ViewResolver {
  private final ViewResolver delegate;

  /**
   * Set while the delegate runs. A {@code ContentNegotiatingViewResolver} asks every resolver bean,
   * ours included, and would otherwise recurse without end.
   */
  private final ThreadLocal<Boolean> resolving = new ThreadLocal<>();

  public GuardingResolver(ViewResolver delegate) {
    this.delegate = delegate;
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
}
