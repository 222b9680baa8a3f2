package io.github.zenqueries.internal.explain;

import io.github.zenqueries.Adapter;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An adapter that knows what a controller has handed over, and so where a fix goes. */
public interface ModelSource extends Adapter {
  /** What log mode merges fixes under, such as {@code GET /orders/{id}}. It holds no data. */
  String endpoint();

  /** The handler, such as {@code OrderController.list}. Null if it is unknown. */
  @Nullable String method();

  /** Where a {@code @Prefetch} would go, and what is there now. Null if none would take effect. */
  default @Nullable PrefetchAnnotation annotation() {
    return null;
  }

  /** The view's model. It is only read to explain a violation. */
  default Map<String, ?> model() {
    return Map.of();
  }

  /** The value being written as the response body. */
  default @Nullable Object body() {
    return null;
  }
}
