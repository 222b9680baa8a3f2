package io.github.zenqueries.internal.stack;

import io.github.zenqueries.internal.scope.OpenScope;
import java.lang.StackWalker.StackFrame;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The frames behind a statement, innermost first, and where among them each scope begins. A walk
 * costs microseconds, so none is taken until a frame is read, and no further than needed.
 */
public final class CallStack {
  private final Class<?> entry;
  private final @Nullable OpenScope innermost;
  private final @Nullable OpenScope outermostBan;
  private final List<StackFrame> frames = new Frames(null);

  /** The start of the stack, as far as it has been walked. */
  private List<StackFrame> walked = List.of();

  private boolean complete;

  // A view is asked more than once whether it covers a statement.
  private @Nullable Predicate<StackFrame> lastWanted;
  private @Nullable StackFrame lastFound;

  /**
   * Walks no further than the outermost ban, where a frame marks it.
   *
   * @param entry the class through which the guard was entered; frames above its own are dropped
   */
  public CallStack(Class<?> entry, @Nullable OpenScope innermost, List<OpenScope> bans) {
    this.entry = entry;
    this.innermost = innermost;
    this.outermostBan = bans.isEmpty() ? null : bans.get(bans.size() - 1);
  }

  public List<StackFrame> frames() {
    return frames;
  }

  /** The frames between the statement and the start of {@code scope}. */
  public List<StackFrame> since(OpenScope scope) {
    return new Frames(scope);
  }

  /**
   * The frames below the innermost template, method guard or task: those that ran the statement.
   */
  public List<StackFrame> sinceInnermostAdapter() {
    for (OpenScope scope = innermost; scope != null; scope = scope.outer()) {
      if (scope.adapter().frame() != null) {
        return withinServlet(since(scope));
      }
    }
    return withinServlet(frames);
  }

  /** The innermost frame that matches. On frames from here, the walk stops at it. */
  public static @Nullable StackFrame first(List<StackFrame> frames, Predicate<StackFrame> wanted) {
    return frames instanceof Frames lazy ? lazy.first(wanted) : find(frames, wanted);
  }

  private static @Nullable StackFrame find(List<StackFrame> frames, Predicate<StackFrame> wanted) {
    for (StackFrame frame : frames) {
      if (wanted.test(frame)) {
        return frame;
      }
    }
    return null;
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

  /** The stack at least as far as the first frame that is {@code last}. */
  private List<StackFrame> walkThrough(Predicate<StackFrame> last) {
    walkTo(last);
    return walked;
  }

  private @Nullable StackFrame walkTo(Predicate<StackFrame> wanted) {
    if (wanted != lastWanted) {
      StackFrame known = find(walked, wanted);
      lastFound = known != null || complete ? known : walkAfresh(wanted);
      lastWanted = wanted;
    }
    return lastFound;
  }

  private @Nullable StackFrame walkAfresh(Predicate<StackFrame> last) {
    Predicate<StackFrame> inside =
        outermostBan != null && allMarked() ? before(outermostBan) : frame -> true;
    List<StackFrame> found = new ArrayList<>(64);
    complete = true;
    FrameWalker.walkWhile(
        frame -> {
          if (found.isEmpty() && frame.getDeclaringClass() != entry) {
            return true;
          }
          if (!inside.test(frame)) {
            return false;
          }
          found.add(frame);
          complete = !last.test(frame);
          return complete;
        });
    walked = found;
    return complete ? null : found.get(found.size() - 1);
  }

  private boolean allMarked() {
    for (OpenScope scope = innermost; scope != null; scope = scope.outer()) {
      if (scope.openedAt() != null) {
        return false;
      }
    }
    return true;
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

  private static List<StackFrame> takeWhile(List<StackFrame> frames, Predicate<StackFrame> kept) {
    int end = 0;
    while (end < frames.size() && kept.test(frames.get(end))) {
      end++;
    }
    return frames.subList(0, end);
  }

  private static List<StackFrame> notShared(List<StackFrame> frames, StackTraceElement[] opened) {
    int shared = 0;
    while (shared < Math.min(opened.length, frames.size())
        && same(opened[opened.length - 1 - shared], frames.get(frames.size() - 1 - shared))) {
      shared++;
    }
    // With nothing in common the JVM has cut the trace short, and no frame is known to be inside.
    return shared == 0 ? List.of() : frames.subList(0, frames.size() - shared);
  }

  private static boolean same(StackTraceElement opened, StackFrame frame) {
    return opened.getClassName().equals(frame.getClassName())
        && opened.getMethodName().equals(frame.getMethodName());
  }

  /** The frames inside a scope, or all of them. */
  private final class Frames extends AbstractList<StackFrame> {
    private final @Nullable OpenScope scope;
    private @Nullable List<StackFrame> all;

    Frames(@Nullable OpenScope scope) {
      this.scope = scope;
    }

    @Nullable StackFrame first(Predicate<StackFrame> wanted) {
      boolean endsWithTheWalk = scope == null || (scope == outermostBan && allMarked());
      return endsWithTheWalk ? walkTo(wanted) : find(through(wanted), wanted);
    }

    private List<StackFrame> through(Predicate<StackFrame> last) {
      if (scope == null) {
        return walkThrough(last);
      }
      Throwable openedAt = scope.openedAt();
      return openedAt == null
          ? takeWhile(walkThrough(last), before(scope))
          : notShared(walkThrough(frame -> false), openedAt.getStackTrace());
    }

    private List<StackFrame> all() {
      if (all == null) {
        all = through(frame -> false);
      }
      return all;
    }

    @Override
    public StackFrame get(int index) {
      return all().get(index);
    }

    @Override
    public int size() {
      return all().size();
    }
  }
}
