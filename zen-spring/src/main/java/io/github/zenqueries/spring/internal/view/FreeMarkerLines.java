package io.github.zenqueries.spring.internal.view;

import freemarker.cache.TemplateLoader;
import freemarker.core.Environment;
import io.github.zenqueries.Description.Spot;
import io.github.zenqueries.Position;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.lazy.LazyLoads;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells {@link ViewRendering} which FreeMarker lines are running. It reads the stack trace that
 * FreeMarker prints for errors, because the elements behind that text are no published API.
 */
final class FreeMarkerLines {
  /** <code>- Failed at: ${a.b}  [in template "x.ftlh" in macro "m" at line 3, column 5]</code> */
  private static final Pattern INSTRUCTION =
      Pattern.compile(
          "^\t[-~] [^:]++: (.*)  \\[in template \"([^\"]++)\".* at line (\\d++), column \\d++]$",
          Pattern.MULTILINE);

  private FreeMarkerLines() {}

  /** The running line, and then the macro calls and includes that led to it. */
  static List<Spot> running(List<StackFrame> frames) {
    Environment environment = Environment.getCurrentEnvironment();
    if (environment == null) {
      return List.of();
    }
    StringWriter trace = new StringWriter();
    environment.outputInstructionStack(new PrintWriter(trace));
    // Baselines hold these sites as they are named without an expression. So it is given only where
    // there is no association for it to choose.
    boolean withExpression =
        isUnambiguous(LazyLoads.onStack(frames)) && isUnambiguous(LazyLoads.lazyOrEager(frames));
    return INSTRUCTION
        .matcher(trace.toString())
        .results()
        .map(line -> new Spot(position(line, environment), withExpression ? line.group(1) : null))
        .toList();
  }

  private static boolean isUnambiguous(@Nullable LazyLoad load) {
    return load != null && load.isUnambiguous();
  }

  private static Position position(MatchResult instruction, Environment environment) {
    String name = instruction.group(2);
    TemplateLoader loader = environment.getConfiguration().getTemplateLoader();
    String encoding = environment.getConfiguration().getEncoding(environment.getLocale());
    return new Position(
        name,
        Integer.parseInt(instruction.group(3)),
        loader == null ? null : () -> read(loader, name, encoding));
  }

  private static String read(TemplateLoader loader, String name, String encoding)
      throws IOException {
    Object source = loader.findTemplateSource(name);
    if (source == null) {
      throw new FileNotFoundException(name);
    }
    try (Reader reader = loader.getReader(source, encoding)) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    } finally {
      loader.closeTemplateSource(source);
    }
  }
}
