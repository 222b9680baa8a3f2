package io.github.zenqueries.junit.internal.report;

import io.github.zenqueries.internal.stack.ApplicationCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Tells the application's frames in a stack trace from those of frameworks. */
public final class StackText {
  private static final int PACKAGES_NAMED = 3;

  /** Loading a class by its name takes a lock, and a deep stack has hundreds. */
  private static final Map<String, Boolean> APPLICATION = new ConcurrentHashMap<>();

  private StackText() {}

  /** A line for each of the application's frames, and one for each run of others between them. */
  public static String folded(List<StackTraceElement> stack) {
    StringBuilder text = new StringBuilder();
    List<StackTraceElement> run = new ArrayList<>();
    for (StackTraceElement frame : stack) {
      if (isApplication(frame)) {
        text.append(fold(run)).append("\n      at ").append(frame);
        run.clear();
      } else {
        run.add(frame);
      }
    }
    // The frames after the application's last are JUnit's, and are dropped. If none is the
    // application's, as on a server's thread, all are shown folded.
    return text.isEmpty() ? fold(run) : text.toString();
  }

  /** The application code that is running now. */
  public static String caller() {
    return Arrays.stream(new Throwable().getStackTrace())
        .filter(StackText::isApplication)
        .findFirst()
        .map(StackTraceElement::toString)
        .orElse("a test");
  }

  private static String fold(List<StackTraceElement> run) {
    if (run.isEmpty()) {
      return "";
    }
    List<String> packages =
        run.stream()
            .map(
                frame ->
                    frame.getClassName().replaceFirst("^(io\\.github\\.\\w+|\\w+\\.\\w+).*", "$1"))
            .distinct()
            .toList();
    return "\n      ... "
        + run.size()
        + (run.size() == 1 ? " frame in " : " frames in ")
        + packages.stream().limit(PACKAGES_NAMED).collect(Collectors.joining(", "))
        + (packages.size() > PACKAGES_NAMED ? " and others" : "");
  }

  private static boolean isApplication(StackTraceElement frame) {
    Boolean known = APPLICATION.get(frame.getClassName());
    if (known == null) {
      known = isApplication(frame.getClassName());
      APPLICATION.put(frame.getClassName(), known);
    }
    return known;
  }

  private static boolean isApplication(String className) {
    try {
      return ApplicationCode.isApplication(
          Class.forName(className, false, Thread.currentThread().getContextClassLoader()));
    } catch (ClassNotFoundException | LinkageError generated) {
      return false;
    }
  }
}
