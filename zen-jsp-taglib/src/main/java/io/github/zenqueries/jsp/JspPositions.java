package io.github.zenqueries.jsp;

import io.github.zenqueries.Description;
import io.github.zenqueries.Position;
import io.github.zenqueries.internal.stack.CallStack;
import io.github.zenqueries.jsp.internal.variables.PageContexts;
import jakarta.servlet.ServletContext;
import java.lang.StackWalker.StackFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the JSP file and line behind a statement. It serves adapters that render JSPs, and loads
 * without the JSP API. Applications do not need this type.
 *
 * <p>Only the stack tells which page, tag file or included file is running. The walk to the page is
 * most of what a violation costs here, and a bare {@code StackWalker} is no faster.
 */
public final class JspPositions {
  private static final Set<String> GENERATED =
      Set.of("jakarta.servlet.jsp.JspPage", "org.apache.jasper.runtime.JspSourceDependent");

  // Asked about every class on the stack, so it stores only a Boolean: an object of ours, stored
  // on a JDK class, would keep our class loader alive after a redeploy.
  private static final ClassValue<Boolean> PAGES =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return !type.getName().startsWith("org.apache.jasper.")
              && (isGenerated(type) || isGenerated(type.getNestHost()));
        }
      };

  private static final ClassValue<CompiledPage> COMPILED =
      new ClassValue<>() {
        @Override
        protected CompiledPage computeValue(Class<?> type) {
          return new CompiledPage(type);
        }
      };

  private JspPositions() {}

  /** Whether the class was compiled from a page or a tag file. */
  public static boolean isPage(Class<?> type) {
    return PAGES.get(type);
  }

  /** Gives the description the innermost JSP line on its stack, and the lines that include it. */
  public static void describe(Description description, ServletContext application) {
    List<StackFrame> frames = description.frames();
    StackFrame innermost =
        description.hasPosition() ? null : CallStack.first(frames, JspPositions::isInPage);
    if (innermost == null) {
      return;
    }
    Supplier<Optional<CompiledPage.Line>> running = () -> running(innermost, frames, application);
    // The JVM is slow to give a frame's line, and a site needs only the file.
    String file = COMPILED.get(innermost.getDeclaringClass()).onlyFile();
    if (file == null) {
      file = running.get().map(CompiledPage.Line::place).orElse(null);
    }
    if (file != null) {
      description.variables(PageContexts::variable);
      description.template(
          file,
          () -> running.get().map(CompiledPage.Line::spots).orElse(List.of()),
          () -> includers(frames, application));
    }
  }

  private static Optional<CompiledPage.Line> running(
      StackFrame innermost, List<StackFrame> frames, ServletContext application) {
    CompiledPage.Line own = line(innermost, application);
    return own != null ? Optional.of(own) : lines(frames, application).stream().findFirst();
  }

  /**
   * Identifies the innermost JSP instruction on the stack.
   *
   * @deprecated Every statement is described afresh.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public static Object fingerprint() {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(stack -> stack.filter(JspPositions::isInPage).findFirst())
        .map(
            frame ->
                List.<Object>of(
                    frame.getDeclaringClass(), frame.getMethodName(), frame.getByteCodeIndex()))
        .orElse(List.of());
  }

  private static boolean isInPage(StackFrame frame) {
    return isPage(frame.getDeclaringClass());
  }

  private static List<Position> includers(List<StackFrame> frames, ServletContext application) {
    List<Position> positions = new ArrayList<>();
    for (CompiledPage.Line line : lines(frames, application)) {
      positions.add(line.spots().get(0).position());
      positions.addAll(line.includedFrom());
    }
    return positions.stream().skip(1).toList();
  }

  /** The running line of each page on the stack, innermost first. */
  private static List<CompiledPage.Line> lines(
      List<StackFrame> frames, ServletContext application) {
    return byPage(frames).stream()
        .map(page -> locate(page, frames, application))
        .filter(Objects::nonNull)
        .toList();
  }

  private static CompiledPage.@Nullable Line line(StackFrame frame, ServletContext application) {
    return COMPILED.get(frame.getDeclaringClass()).line(frame.getLineNumber(), application);
  }

  /**
   * The running line of one page.
   *
   * @param page the page's frames, one for each open tag
   * @param frames the whole stack
   */
  private static CompiledPage.@Nullable Line locate(
      List<StackFrame> page, List<StackFrame> frames, ServletContext application) {
    StackFrame innermost = page.get(0);
    CompiledPage.Line line = firstLine(page, application);
    int callee = frames.indexOf(innermost) - 1;
    boolean endsATag = callee >= 0 && frames.get(callee).getMethodName().equals("doEndTag");
    return line != null && endsATag && line(innermost, application) == null
        ? COMPILED
            .get(innermost.getDeclaringClass())
            .atEndOfTag(line, innermost.getLineNumber(), application)
        : line;
  }

  /** The JSP line of the innermost frame that has one, or else the page as a whole. */
  private static CompiledPage.@Nullable Line firstLine(
      List<StackFrame> page, ServletContext application) {
    for (StackFrame frame : page) {
      CompiledPage.Line line = line(frame, application);
      if (line != null) {
        return line;
      }
    }
    return COMPILED.get(page.get(0).getDeclaringClass()).whole();
  }

  /** Drops the frames that are in no page, and groups neighbours that are in the same page. */
  private static List<List<StackFrame>> byPage(List<StackFrame> frames) {
    List<List<StackFrame>> pages = new ArrayList<>();
    String current = "";
    for (StackFrame frame : frames) {
      if (isPage(frame.getDeclaringClass())) {
        String page = CompiledPage.outerName(frame.getDeclaringClass());
        if (!page.equals(current)) {
          pages.add(new ArrayList<>());
          current = page;
        }
        pages.get(pages.size() - 1).add(frame);
      }
    }
    return pages;
  }

  private static boolean isGenerated(@Nullable Class<?> type) {
    return type != null
        && (GENERATED.contains(type.getName())
            || isGenerated(type.getSuperclass())
            || Stream.of(type.getInterfaces()).anyMatch(JspPositions::isGenerated));
  }
}
