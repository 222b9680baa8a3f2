package io.github.zenqueries.internal.stack;

import java.lang.StackWalker.Option;
import java.lang.StackWalker.StackFrame;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Walks this thread's stack. The JVM fetches frames in batches and charges for each frame, read or
 * not. So the first batch is sized by how far recent walks went.
 */
final class FrameWalker {
  private static final int STEP = 4;

  /** Room for the JDK's own slots in a batch. */
  private static final int SPARE = 3;

  // They show the same frames as a Throwable, so that the two can be compared.
  private static final StackWalker[] BY_DEPTH =
      IntStream.rangeClosed(1, 32)
          .mapToObj(
              steps ->
                  StackWalker.getInstance(
                      Set.of(Option.RETAIN_CLASS_REFERENCE, Option.SHOW_REFLECT_FRAMES),
                      steps * STEP))
          .toArray(StackWalker[]::new);

  /** Only a hint, so threads may race on it. */
  private static int recentDepth = 64;

  private FrameWalker() {}

  static void walkWhile(Predicate<StackFrame> visitor) {
    int hint = recentDepth;
    int[] depth = {0};
    BY_DEPTH[Math.min((hint + SPARE) / STEP, BY_DEPTH.length - 1)].walk(
        stack -> stack.allMatch(frame -> ++depth[0] > 0 && visitor.test(frame)));
    // A second batch costs more than a few frames too many, so it rises at once and sinks slowly.
    recentDepth = Math.max(depth[0], hint - 1 - (hint - depth[0]) / 8);
  }
}
