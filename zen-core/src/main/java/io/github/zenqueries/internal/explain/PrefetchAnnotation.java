package io.github.zenqueries.internal.explain;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * The {@code @Prefetch} that one method or class has, or is to get.
 *
 * @param target such as {@code OrderController.list}, or {@code class OrderController}
 */
public record PrefetchAnnotation(String target, boolean kotlin, List<String> paths)
    implements Serializable {
  public PrefetchAnnotation plus(List<String> more) {
    return new PrefetchAnnotation(
        target, kotlin, PathTexts.merged(Stream.concat(paths.stream(), more.stream()).toList()));
  }

  /** Such as {@code @Prefetch({"orders.items", "cooks"})}. Kotlin takes no braces. */
  public String code() {
    String quoted = PathTexts.quoted(paths);
    return "@Prefetch(" + (kotlin || paths.size() == 1 ? quoted : "{" + quoted + "}") + ")";
  }
}
