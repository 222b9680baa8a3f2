package io.github.zenqueries.jsp.internal.variables;

import io.github.zenqueries.Adapter;
import jakarta.servlet.jsp.PageContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the {@link PageContext} of each page and tag file that has started within this thread's
 * outermost scope, so that the explanation of a violation can look up a variable such as {@code
 * order}. {@link PageContextListener} and the tags add to it.
 */
public final class PageContexts {
  private static final int KEPT = 32;

  private final List<Supplier<@Nullable Object>> started = new ArrayList<>();

  private PageContexts() {}

  /** A loop may start thousands of tag files, so only the first and the latest are kept. */
  public static void add(Supplier<@Nullable Object> context) {
    List<Supplier<@Nullable Object>> started =
        Adapter.state(PageContexts.class, PageContexts::new).started;
    if (started.size() == KEPT) {
      started.remove(KEPT / 2);
    }
    started.add(context);
  }

  /**
   * The page or request attribute of this name, from the latest page that has it. The HTTP session
   * is not searched, since reading one that is kept in a database runs SQL.
   */
  public static @Nullable Object variable(String name) {
    PageContexts pages = Adapter.state(PageContexts.class);
    for (int i = pages == null ? -1 : pages.started.size() - 1; pages != null && i >= 0; i--) {
      if (pages.started.get(i).get() instanceof PageContext page && page.getRequest() != null) {
        Object value = page.getAttribute(name);
        value = value != null ? value : page.getRequest().getAttribute(name);
        if (value != null) {
          return value;
        }
      }
    }
    return null;
  }
}
