package io.github.zenqueries.internal.former;

import io.github.zenqueries.Adapter;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An adapter whose sites an earlier release named differently. {@link FormerSites} asks it. */
public interface FormerlyNamed extends Adapter {
  /** The place that the first release gave the response body being written, or null. */
  default @Nullable String formerPlace(List<StackFrame> frames) {
    return null;
  }

  /** The whole view name, where today's place leaves out a part of it that came from the URL. */
  default @Nullable String formerViewName() {
    return null;
  }

  /**
   * Template text near the running expression. If it has {@code .author}, an old entry for {@code
   * Post.author} also admits {@code Post.editor} where both hold the same proxy.
   */
  default String neighbouringText() {
    return "";
  }
}
