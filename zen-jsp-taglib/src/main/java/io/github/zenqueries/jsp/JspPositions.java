package io.github.zenqueries.jsp;

import io.github.zenqueries.Description;
import io.github.zenqueries.Description.Spot;
import io.github.zenqueries.Position;
import jakarta.servlet.ServletContext;
import java.lang.StackWalker.StackFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the JSP file and line behind a statement. It serves adapters that render JSPs, and loads
 * without the JSP API. Applications do not need this type.
 */
public final class JspPositions {
  private static final Set<String> GENERATED =
      Set.of("jakarta.servlet.jsp.JspPage", "org.apache.jasper.runtime.JspSourceDependent");

  // Only JDK values: anything of ours stored on a JDK class would pin our class loader.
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

  private static final StackWalker WALKER =
      StackWalker.getInstance(
          Set.of(StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_REFLECT_FRAMES),
          48);

  private JspPositions() {}

  /** Whether the class was compiled from a page or a tag file. */
  public static boolean isPage(Class<?> type) {
    return PAGES.get(type);
  }

  /** Gives the description the innermost JSP line on its stack, and the lines that include it. */
  public static void describe(Description description, ServletContext application) {
    if (description.hasPosition()) {
      return;
    }
    List<Spot> spots = List.of();
    List<Position> includers = new ArrayList<>();
    for (List<StackFrame> frames : byPage(description.frames())) {
      CompiledPage.Line line = locate(frames, application);
      if (line != null) {
        if (spots.isEmpty()) {
          spots = line.spots();
        } else {
          includers.add(line.spots().get(0).position());
        }
        includers.addAll(line.includedFrom());
      }
    }
    if (!spots.isEmpty()) {
      description.template(spots, includers);
      description.repeatable();
    }
  }

  /**
   * Identifies the innermost JSP instruction on the stack, far more cheaply than describing it. An
   * adapter whose statement was {@linkplain #describe described} here must have this in its
   * fingerprint.
   */
  public static Object fingerprint() {
    return WALKER.walk(
        stack ->
            stack
                .filter(frame -> isPage(frame.getDeclaringClass()))
                .findFirst()
                .map(
                    frame ->
                        List.<Object>of(
                            frame.getDeclaringClass(),
                            frame.getMethodName(),
                            frame.getByteCodeIndex()))
                .orElse(List.of()));
  }

  /** A page has a frame for each tag that is open in it. The first that has a line stands. */
  private static CompiledPage.@Nullable Line locate(
      List<StackFrame> frames, ServletContext application) {
    for (StackFrame frame : frames) {
      CompiledPage.Line line =
          COMPILED.get(frame.getDeclaringClass()).line(frame.getLineNumber(), application);
      if (line != null) {
        return line;
      }
    }
    return COMPILED.get(frames.get(0).getDeclaringClass()).whole();
  }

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
