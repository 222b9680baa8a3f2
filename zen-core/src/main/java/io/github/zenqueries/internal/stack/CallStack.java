package io.github.zenqueries.internal.stack;

import io.github.zenqueries.Block;
import io.github.zenqueries.internal.scope.OpenScope;
import java.lang.StackWalker.StackFrame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The frames behind a statement, innermost first, and where among them each scope begins. */
public final class CallStack {
  // Shows the same frames as a Throwable, so that the two can be compared.
  private static final StackWalker WALKER =
      StackWalker.getInstance(
          EnumSet.of(
              StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_REFLECT_FRAMES),
          64);

  private final @Nullable OpenScope innermost;
  private final List<StackFrame> frames = new ArrayList<>();

  /** Walks no further than the outermost ban, where a frame marks it. */
  public CallStack(@Nullable OpenScope innermost) {
    this.innermost = innermost;
    OpenScope last = null;
    boolean marked = true;
    for (OpenScope scope = innermost; scope != null; scope = scope.outer()) {
      marked &= scope.openedAt() == null;
      if (scope.adapter().block() == Block.DISABLED) {
        last = scope;
      }
    }
    Predicate<StackFrame> inside = last != null && marked ? before(last) : frame -> true;
    WALKER.walk(
        stream -> {
          stream.takeWhile(inside).forEach(frames::add);
          return frames;
        });
  }

  public List<StackFrame> frames() {
    return Collections.unmodifiableList(frames);
  }

  /** The frames between the statement and the start of {@code ban}. */
  public List<StackFrame> since(OpenScope ban) {
    Throwable openedAt = ban.openedAt();
    if (openedAt == null) {
      return frames.stream().takeWhile(before(ban)).toList();
    }
    StackTraceElement[] opened = openedAt.getStackTrace();
    int shared = 0;
    while (shared < Math.min(opened.length, frames.size())
        && same(opened[opened.length - 1 - shared], frames.get(frames.size() - 1 - shared))) {
      shared++;
    }
    // Nothing in common means that the JVM cut the trace short. Then no frame is known to be
    // inside.
    return shared == 0 ? List.of() : frames.subList(0, frames.size() - shared);
  }

  /**
   * The frames below the innermost template, method guard or task: those that ran the statement.
   */
  public List<StackFrame> sinceInnermostAdapter() {
    for (OpenScope scope = innermost; scope != null; scope = scope.outer()) {
      if (scope.adapter().frame() != null) {
        return withinServlet(frames.stream().takeWhile(before(scope)).toList());
      }
    }
    return withinServlet(frames);
  }

  /** Drops the filters that a forward or include passed through on its way to a page. */
  public static List<StackFrame> withinServlet(List<StackFrame> frames) {
    return frames.stream()
        .takeWhile(
            frame ->
                !frame.getDeclaringClass().getName().equals("jakarta.servlet.http.HttpServlet"))
        .toList();
  }

  public static List<StackTraceElement> withoutOwnTop(StackTraceElement[] trace) {
    return Arrays.stream(trace)
        .dropWhile(frame -> ApplicationCode.isOwn(frame.getClassName()))
        .toList();
  }

  /** True until the frame that marks {@code target}. Inner scopes may use the same class. */
  private Predicate<StackFrame> before(OpenScope target) {
    Class<?> marker = target.adapter().frame();
    int[] inner = {0};
    for (OpenScope scope = innermost; scope != null && scope != target; scope = scope.outer()) {
      if (scope.adapter().frame() == marker) {
        inner[0]++;
      }
    }
    return frame -> frame.getDeclaringClass() != marker || inner[0]-- > 0;
  }

  private static boolean same(StackTraceElement opened, StackFrame frame) {
    return opened.getClassName().equals(frame.getClassName())
        && opened.getMethodName().equals(frame.getMethodName());
  }
}
