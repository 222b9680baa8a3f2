package io.github.zenqueries.internal.former;

import io.github.zenqueries.Adapter;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An adapter whose sites an earlier release named by other facts. */
public interface FormerlyNamed extends Adapter {
  /** The place of the response body being written, as it was spelt. */
  default @Nullable String formerPlace(List<StackFrame> frames) {
    return null;
  }

  /** The name of the view being rendered, if its place now leaves data from the URL out of it. */
  default @Nullable String formerViewName() {
    return null;
  }

  /**
   * Text near the running expression. An entry for an association that it mentions also admitted
   * the others that hold the same proxy.
   */
  default String neighbouringText() {
    return "";
  }
}
