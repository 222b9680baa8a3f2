package io.github.zenqueries.spring.internal.prefetch;

import io.github.zenqueries.internal.hibernate.loading.PrefetchPath;
import io.github.zenqueries.internal.hibernate.loading.Prefetcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;

/** Loads the paths of a view, whose first steps name its model or request attributes. */
final class ViewAttributes {
  private ViewAttributes() {}

  static void load(Map<String, ?> model, HttpServletRequest request, List<PrefetchPath> paths) {
    for (List<PrefetchPath> sharing : PrefetchPath.byNextStep(paths)) {
      String name = sharing.get(0).name();
      Prefetcher.loadBehind(
          model.containsKey(name) ? model.get(name) : request.getAttribute(name),
          PrefetchPath.rests(sharing));
    }
  }
}
