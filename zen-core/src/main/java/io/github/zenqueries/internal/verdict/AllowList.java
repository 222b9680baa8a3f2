package io.github.zenqueries.internal.verdict;

import io.github.zenqueries.internal.stack.Caller;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods, classes and packages whose SQL is let through a ban. */
public final class AllowList {
  // Only Spring Session's JDBC package: its filter and dispatcher also stand between a view and
  // its JSP. PoolBase runs HikariCP's connection test, which a refusal would turn into an eviction.
  private static final List<String> BUILT_IN =
      List.of("org.springframework.session.jdbc", "com.zaxxer.hikari.pool.PoolBase");
  private static final String WORD = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*";
  private static final Pattern NAME = Pattern.compile(WORD + "(\\." + WORD + ")*(#" + WORD + ")?");

  private static final boolean SPRING_SESSION =
      AllowList.class
              .getClassLoader()
              .getResource("org/springframework/session/jdbc/JdbcIndexedSessionRepository.class")
          != null;

  /**
   * One value of {@code zen.allow}.
   *
   * @param type a class or package, with dots for nested classes too
   * @param method null for all methods
   */
  private record Entry(String type, @Nullable String method) {
    static Entry of(String name) {
      String[] parts = name.split("#", -1);
      return new Entry(parts[0].replace('$', '.'), parts.length == 1 ? null : parts[1]);
    }

    boolean matches(Class<?> running, StackWalker.StackFrame frame) {
      return isIn(running.getName(), type)
          && (method == null || method.equals(Caller.writtenName(frame.getMethodName())));
    }
  }

  private final List<Entry> entries;

  public AllowList(List<String> checkedNames) {
    entries = Stream.concat(BUILT_IN.stream(), checkedNames.stream()).map(Entry::of).toList();
  }

  /** The name without a trailing wildcard. */
  public static String checked(String given) {
    String name = given.strip().replaceFirst("\\.\\*\\*?$", "");
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "\""
              + given
              + "\" is no class or package name, such as com.example.Messages, and no method, such as com.example.Lookups#banner");
    }
    return name;
  }

  /**
   * False if no listed class could be behind a lazy load. Spring Session can be, when it serializes
   * an entity in the HTTP session.
   */
  boolean mayAllowALazyLoad() {
    return SPRING_SESSION || entries.size() > BUILT_IN.size();
  }

  boolean allows(List<StackWalker.StackFrame> frames) {
    for (StackWalker.StackFrame frame : frames) {
      Class<?> type = frame.getDeclaringClass();
      if (lists(type, frame)
          || (Proxy.isProxyClass(type)
              && Arrays.stream(type.getInterfaces()).anyMatch(face -> lists(face, frame)))) {
        return true;
      }
    }
    return false;
  }

  private boolean lists(Class<?> type, StackWalker.StackFrame frame) {
    for (Entry entry : entries) {
      if (entry.matches(type, frame)) {
        return true;
      }
    }
    return false;
  }

  /**
   * {@code a.B$C} is in {@code a.B} and in {@code a}. It copies nothing: it runs for every frame.
   */
  private static boolean isIn(String className, String allowed) {
    for (int i = 0; i <= allowed.length(); i++) {
      char actual =
          i < className.length() && className.charAt(i) != '$' ? className.charAt(i) : '.';
      if (actual != (i < allowed.length() ? allowed.charAt(i) : '.')) {
        return false;
      }
    }
    return true;
  }
}
