package io.github.zenqueries.jsp.internal.variables;

import io.github.zenqueries.internal.log.Log;
import jakarta.el.ELContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.jsp.JspContext;
import jakarta.servlet.jsp.JspFactory;

/**
 * Adds each page to {@link PageContexts} when it first uses EL. A guarded view has no other way to
 * reach its page's variables. The container finds this listener in {@code zenqueries.tld}.
 */
public final class PageContextListener implements ServletContextListener {
  @Override
  public void contextInitialized(ServletContextEvent start) {
    try {
      JspFactory.getDefaultFactory()
          .getJspApplicationContext(start.getServletContext())
          .addELContextListener(
              created -> {
                ELContext context = created.getELContext();
                PageContexts.add(() -> context.getContext(JspContext.class));
              });
    } catch (RuntimeException | LinkageError e) {
      Log.warn("Violations in JSPs may list several associations for one shared proxy", e);
    }
  }
}
