package io.github.zenqueries.internal.repeat;

import io.github.zenqueries.internal.stack.ApplicationCode;
import io.github.zenqueries.internal.stack.CallStack;
import io.github.zenqueries.internal.stack.Caller;
import io.github.zenqueries.internal.stack.Lambdas;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The application's calls behind a select, named for {@link CauseFinder}.
 *
 * @param nearest the innermost of them, with the repository method that it called
 * @param frames all of them, innermost first
 */
record Calls(@Nullable Caller nearest, List<StackFrame> frames) {
  /** A filter that has only passed the request on is left out. */
  static Calls of(List<StackFrame> whole) {
    List<StackFrame> stack = CallStack.withinServlet(whole);
    return new Calls(Caller.find(stack), stack.stream().filter(Source::isApplication).toList());
  }

  /** The repository or mapper method that ran the select, as {@code Boxes.findAll}. */
  @Nullable String repository() {
    if (nearest == null) {
      return null;
    }
    return nearest.through() != null
        ? shortName(nearest.through())
        : frames.isEmpty() ? nameOf(nearest.frame()) : null;
  }

  /** As {@code com.shop.Lookups.stock}, or {@code unknown}. */
  String stableName() {
    return nearest == null ? "unknown" : Caller.stableName(nearest.frame());
  }

  /** As {@code Lookups.stock}. */
  @Nullable String name() {
    return nearest == null ? null : nameOf(nearest.frame());
  }

  /** As {@code Boxes.findAll, called by Catalogue.summaries(Catalogue.java:31)}. */
  String trigger() {
    List<String> lines =
        frames.stream()
            .map(StackFrame::toStackTraceElement)
            .map(Calls::lineOf)
            .distinct()
            .limit(repository() == null ? 2 : 1)
            .toList();
    String calls = String.join(", called by ", lines);
    return repository() == null
        ? calls
        : repository() + (calls.isEmpty() ? "" : ", called by " + calls);
  }

  /**
   * The innermost method that has all the rows. A lambda, an entity's own method and one that takes
   * an entity run once a row.
   */
  @Nullable String withAllRows() {
    return frames.stream()
        .filter(frame -> !Lambdas.isLambda(frame.toStackTraceElement()))
        .filter(frame -> !ApplicationCode.isMapped(frame.getDeclaringClass()))
        .filter(
            frame ->
                frame.getMethodType().parameterList().stream().noneMatch(ApplicationCode::isMapped))
        .findFirst()
        .map(frame -> nameOf(frame.toStackTraceElement()))
        .orElseGet(this::name);
  }

  private static String lineOf(StackTraceElement frame) {
    return nameOf(frame)
        + (frame.getFileName() == null
            ? ""
            : "(" + frame.getFileName() + ":" + frame.getLineNumber() + ")");
  }

  private static String nameOf(StackTraceElement frame) {
    return shortName(Caller.stableName(frame));
  }

  /** Turns {@code com.shop.Outer$Boxes.findAll} into {@code Boxes.findAll}. */
  private static String shortName(String method) {
    String type = method.substring(0, method.lastIndexOf('.'));
    return method.substring(Math.max(type.lastIndexOf('.'), type.lastIndexOf('$')) + 1);
  }
}
