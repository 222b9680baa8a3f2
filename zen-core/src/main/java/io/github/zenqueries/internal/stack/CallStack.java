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
 * The stack of one statement, innermost frame first, which can be cut at the start of any open
 * scope. The allow list, the search for the caller and the detection of lazy loads share one. A
 * walk costs microseconds, so none is taken until a frame is read, and no further than needed.
 */
public final class CallStack {
  private final Class<?> entry;
  private final @Nullable OpenScope innermost;
  private final @Nullable OpenScope outermostBan;
  private final List<StackFrame> frames = new Frames(null);

  /** The start of the stack, as far as it has been walked. */
  private List<StackFrame> walked = List.of();

  private boolean complete;

  // The last search and its result: a view's ban repeats the same search for one statement.
  private @Nullable Predicate<StackFrame> lastWanted;
  private @Nullable StackFrame lastFound;

  /**
   * Walks nothing yet. A later walk ends at the outermost ban, if every scope has a marker frame.
   *
   * @param entry the class through which the guard was entered; frames above its own are dropped
   */
  public CallStack(Class<?> entry, @Nullable OpenScope innermost, List<OpenScope> bans) {
    this.entry = entry;
    this.innermost = innermost;
    this.outermostBan = bans.isEmpty() ? null : bans.get(bans.size() - 1);
  }

  /** This thread's whole stack, for code that a statement's listener has called. */
  public static List<StackFrame> whole() {
    return new CallStack(CallStack.class, null, List.of()).frames();
  }

  public List<StackFrame> frames() {
    return frames;
  }

  /** The frames between the statement and the start of {@code scope}. */
  public List<StackFrame> since(OpenScope scope) {
    return new Frames(scope);
  }

  /** The frames between the statement and the innermost template, guarded method or task. */
  public List<StackFrame> sinceInnermostAdapter() {
    for (OpenScope scope = innermost; scope != null; scope = scope.outer()) {
      if (scope.adapter().frame() != null) {
        return withinServlet(since(scope));
      }
    }
    return withinServlet(frames);
  }

  /**
   * The innermost frame that matches, or null. On a list from this class, the stack is walked only
   * as far as that frame.
   */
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

  /** The frames up to the first that matches {@code last}, and any more that are already known. */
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

  /** Whether each open scope is found by a marker frame, and none by a saved stack trace. */
  private boolean allMarked() {
    for (OpenScope scope = innermost; scope != null; scope = scope.outer()) {
      if (scope.openedAt() != null) {
        return false;
      }
    }
    return true;
  }

  /**
   * A predicate for one pass over the frames, true until the marker frame of {@code target}. It
   * skips the markers of inner scopes that use the same class, as nested templates do.
   */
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

  /** Drops the outer frames that were already on the stack when a scope was opened. */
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
