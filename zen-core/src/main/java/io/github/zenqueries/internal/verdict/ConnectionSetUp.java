package io.github.zenqueries.internal.verdict;

import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Recognises SQL that prepares or resets a connection, such as a tenant's {@code set search_path}.
 * Refusing it would leak the connection, or hand it to the next tenant as it is.
 */
public final class ConnectionSetUp {
  /** Types that do such work, and in which methods; with none listed, in any. */
  private static final Map<String, Set<String>> WORKERS =
      Map.of(
          "javax.sql.DataSource", Set.of("getConnection"),
          "java.sql.Connection", Set.of(),
          "org.hibernate.engine.jdbc.connections.spi.JdbcConnectionAccess",
              Set.of("obtainConnection", "releaseConnection"),
          "org.springframework.transaction.PlatformTransactionManager",
              Set.of("doBegin", "doCleanupAfterCompletion"));

  // Only JDK values: anything of ours stored on a JDK class would pin our class loader.
  private static final ClassValue<Optional<Set<String>>> METHODS =
      new ClassValue<>() {
        @Override
        protected Optional<Set<String>> computeValue(Class<?> type) {
          return Optional.ofNullable(WORKERS.get(type.getName()))
              .or(
                  () ->
                      Stream.concat(
                              Stream.ofNullable(type.getSuperclass()),
                              Stream.of(type.getInterfaces()))
                          .flatMap(parent -> get(parent).stream())
                          .findFirst());
        }
      };

  private ConnectionSetUp() {}

  public static boolean isAmong(List<StackFrame> frames) {
    for (StackFrame frame : frames) {
      Set<String> methods = METHODS.get(frame.getDeclaringClass()).orElse(null);
      if (methods != null && (methods.isEmpty() || methods.contains(frame.getMethodName()))) {
        return true;
      }
    }
    return false;
  }
}
