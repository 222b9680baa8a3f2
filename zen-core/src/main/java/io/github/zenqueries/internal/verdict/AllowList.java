package io.github.zenqueries.internal.verdict;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The classes and packages whose SQL is let through a ban. */
public final class AllowList {
  // Only Spring Session's JDBC package: its filter and dispatcher also stand between a view and
  // its JSP. PoolBase runs HikariCP's connection test, which a refusal would turn into an eviction.
  private static final List<String> BUILT_IN =
      List.of("org.springframework.session.jdbc", "com.zaxxer.hikari.pool.PoolBase");
  private static final Pattern NAME =
      Pattern.compile(
          "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*(\\.\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*)*");

  private static final boolean SPRING_SESSION =
      AllowList.class
              .getClassLoader()
              .getResource("org/springframework/session/jdbc/JdbcIndexedSessionRepository.class")
          != null;

  private final List<String> names;

  public AllowList(List<String> checkedNames) {
    names = Stream.concat(BUILT_IN.stream(), checkedNames.stream()).toList();
  }

  /** The name with dots for nested classes too, and without a trailing wildcard. */
  public static String checked(String classOrPackage) {
    String name = classOrPackage.strip().replaceFirst("\\.\\*\\*?$", "");
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "\"" + classOrPackage + "\" is no class or package name, such as com.example.Messages");
    }
    return name.replace('$', '.');
  }

  /**
   * False if no listed class could be behind a lazy load. Spring Session can be, when it serializes
   * an entity in the HTTP session.
   */
  boolean mayAllowALazyLoad() {
    return SPRING_SESSION || names.size() > BUILT_IN.size();
  }

  boolean allows(List<StackWalker.StackFrame> frames) {
    for (StackWalker.StackFrame frame : frames) {
      Class<?> type = frame.getDeclaringClass();
      if (lists(type)
          || (Proxy.isProxyClass(type)
              && Arrays.stream(type.getInterfaces()).anyMatch(this::lists))) {
        return true;
      }
    }
    return false;
  }

  private boolean lists(Class<?> type) {
    for (String allowed : names) {
      if (isIn(type.getName(), allowed)) {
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
