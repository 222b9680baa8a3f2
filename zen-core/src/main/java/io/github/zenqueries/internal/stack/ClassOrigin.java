package io.github.zenqueries.internal.stack;

import java.net.URL;
import java.security.CodeSource;
import java.util.Objects;

/** Tells {@link ApplicationCode} whether a class is the application's, by its folder or jar. */
final class ClassOrigin {
  private static final String OURS = of(ClassOrigin.class);

  /** The jar or the class that the JVM was started with. */
  private static final String MAIN = System.getProperty("sun.java.command", "").split(" ", -1)[0];

  private ClassOrigin() {}

  /**
   * Whether the class is from a folder, from the classes of a WAR or a Boot jar, or from the jar
   * that was started. A jar that holds this library too is shaded, and tells nothing.
   */
  static boolean isApplications(Class<?> type) {
    String origin = of(type);
    if (origin.isEmpty() || origin.equals(OURS)) {
      return false;
    }
    return origin.contains("-INF/classes")
        || (origin.startsWith("file:") && (origin.endsWith("/") || isMain(origin)));
  }

  private static boolean isMain(String jar) {
    if (MAIN.endsWith(".jar")) {
      return jar.endsWith("/" + MAIN.replaceFirst(".*[/\\\\]", ""));
    }
    URL main = ClassLoader.getSystemResource(MAIN.replace('.', '/') + ".class");
    return main != null && main.toString().startsWith("jar:" + jar + "!");
  }

  private static String of(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null ? "" : Objects.toString(source.getLocation(), "");
  }
}
