package io.github.zenqueries.spring.internal.view;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;

/** Guards the views of another resolver. */
public final class GuardingResolver implements ViewResolver {
  private final ViewResolver delegate;

  /** A negotiating delegate asks every resolver bean, and so this one again. */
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
