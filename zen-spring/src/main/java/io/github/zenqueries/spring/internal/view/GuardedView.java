package io.github.zenqueries.spring.internal.view;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.SmartView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.AbstractUrlBasedView;

/** Decorates a view, so that each rendering runs in a {@link ViewRendering}. */
public final class GuardedView implements SmartView {
  private final View view;
  private final String name;
  private final Runnable beforeRendering;

  private GuardedView(View view, String name, Runnable beforeRendering) {
    this.view = view;
    this.name = name;
    this.beforeRendering = beforeRendering;
  }

  /**
   * Returns a redirect, or a view that is guarded already, as it is.
   *
   * @param name the name that was resolved, such as {@code orders/list}; null for a view object
   */
  public static View of(View view, @Nullable String name) {
    return of(view, name, () -> {});
  }

  /**
   * Replaces a {@code View} in a {@code ModelAndView} by a guarded one. The original is put back as
   * rendering starts, so that a MockMvc test finds the view that its controller returned.
   */
  static void inPlace(@Nullable Object held, Consumer<View> replace) {
    if (held instanceof View view) {
      replace.accept(of(view, null, () -> replace.accept(view)));
    }
  }

  private static View of(View view, @Nullable String name, Runnable beforeRendering) {
    if (view instanceof GuardedView
        || (view instanceof SmartView smart && smart.isRedirectView())) {
      return view;
    }
    return new GuardedView(view, name != null ? name : nameOf(view), beforeRendering);
  }

  private static String nameOf(View view) {
    String url = view instanceof AbstractUrlBasedView template ? template.getUrl() : null;
    // In "Pages$$Lambda/0x7f01", what follows "$$" differs from run to run.
    return url != null ? url : view.getClass().getName().replaceFirst("\\$\\$.*", "");
  }

  @Override
  public @Nullable String getContentType() {
    return view.getContentType();
  }

  @Override
  public boolean isRedirectView() {
    return false;
  }

  @Override
  public void resolveNestedViews(ViewResolver resolver, Locale locale) throws Exception {
    if (view instanceof SmartView smart) {
      smart.resolveNestedViews(resolver, locale);
    }
  }

  @Override
  public void render(
      @Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
      throws Exception {
    beforeRendering.run();
    new ViewRendering(view, name, model, request, response).render(model);
  }

  @Override
  public String toString() {
    return view.toString();
  }
}
