package io.github.zenqueries.internal.stack;

import java.io.Serializable;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The application code that ran a statement.
 *
 * @param through the mapper or repository method that it called to do so, if any
 */
public record Caller(StackTraceElement frame, @Nullable String through) implements Serializable {
  private static final Pattern LAMBDA = Pattern.compile("lambda\\$(.+)\\$\\d+");
  private static final Pattern WOVEN = Pattern.compile("\\$\\$_hibernate_|_persistence_");
  private static final Pattern ANONYMOUS = Pattern.compile("\\$\\d+");

  /**
   * The innermost application frame. If that is an accessor woven into an entity, such as {@code
   * $$_hibernate_read_items}, it and the getter that called it are skipped.
   */
  public static @Nullable Caller find(List<StackWalker.StackFrame> frames) {
    int start = 0;
    for (int i = 0; i < frames.size(); i++) {
      if (ApplicationCode.isApplication(frames.get(i).getDeclaringClass())) {
        if (!WOVEN.matcher(frames.get(i).getMethodName()).lookingAt()) {
          break;
        }
        boolean fromGetter =
            i + 1 < frames.size()
                && frames.get(i + 1).getDeclaringClass() == frames.get(i).getDeclaringClass();
        start = fromGetter ? i + 2 : i + 1;
      }
    }
    return find(frames.subList(start, frames.size()), ApplicationCode::isApplication);
  }

  /** The first application frame, or failing that the first mapper or repository interface. */
  public static @Nullable Caller find(
      List<StackWalker.StackFrame> frames, Predicate<Class<?>> isApplication) {
    StackTraceElement proxied = null;
    for (StackWalker.StackFrame frame : frames) {
      Class<?> type = frame.getDeclaringClass();
      if (Proxy.isProxyClass(type)) {
        proxied =
            proxied != null ? proxied : interfaceMethod(type, frame.getMethodName(), isApplication);
      } else if (isApplication.test(type)) {
        return new Caller(
            new StackTraceElement(
                type.getName(), frame.getMethodName(), frame.getFileName(), frame.getLineNumber()),
            proxied == null ? null : proxied.getClassName() + "." + proxied.getMethodName());
      }
    }
    return proxied == null ? null : new Caller(proxied, null);
  }

  private static @Nullable StackTraceElement interfaceMethod(
      Class<?> proxy, String method, Predicate<Class<?>> isApplication) {
    for (Class<?> type : proxy.getInterfaces()) {
      if (isApplication.test(type)) {
        return new StackTraceElement(type.getName(), method, null, -1);
      }
    }
    return null;
  }

  /**
   * The frame's name without compiler-given numbers: {@code Shop$1.lambda$list$0} becomes {@code
   * Shop.list}.
   */
  public static String stableName(StackTraceElement frame) {
    return ANONYMOUS.matcher(frame.getClassName()).replaceAll("")
        + "."
        + writtenName(frame.getMethodName());
  }

  /** The method as it stands in the source: {@code lambda$list$0} is a part of {@code list}. */
  public static String writtenName(String method) {
    return LAMBDA.matcher(method).replaceFirst("$1");
  }

  @Override
  public String toString() {
    String name =
        frame.getFileName() == null
            ? frame.getClassName() + "." + frame.getMethodName()
            : frame.toString();
    return through == null ? name : name + " through " + through;
  }
}
