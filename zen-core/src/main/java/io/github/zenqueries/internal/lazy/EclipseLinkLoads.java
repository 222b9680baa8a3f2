package io.github.zenqueries.internal.lazy;

import io.github.zenqueries.internal.log.Log;
import java.lang.StackWalker.StackFrame;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Names EclipseLink's lazy loads. It reads the mapping by reflection, and hooks into nothing. */
final class EclipseLinkLoads {
  private static final String WOVEN_GETTER = "_persistence_get_";

  private EclipseLinkLoads() {}

  /**
   * The lazy load in these frames. Null if a query is building its result, as it does for an eager
   * association.
   */
  static @Nullable LazyLoad find(List<StackFrame> frames, String sql) {
    for (StackFrame frame : frames) {
      Class<?> type = frame.getDeclaringClass();
      if (type.getName().equals("org.eclipse.persistence.queries.DatabaseQuery")) {
        return null;
      }
      if (frame.getMethodName().startsWith(WOVEN_GETTER)) {
        String association =
            type.getSimpleName() + "." + frame.getMethodName().substring(WOVEN_GETTER.length());
        return named(List.of(association));
      }
      if (!type.getName().startsWith("org.eclipse.persistence.")) {
        break;
      }
    }
    return named(
        Log.attempt(
            "Could not read EclipseLink's mapping",
            () -> selectedBy(sql, frames.get(0).getDeclaringClass().getClassLoader()),
            List.of()));
  }

  private static LazyLoad named(List<String> associations) {
    return LazyLoad.named(LazyLoad.Library.ECLIPSELINK, "a collection", associations, true);
  }

  /**
   * The associations whose mapping selects with this SQL. A lazy list leaves no name on the stack.
   */
  private static List<String> selectedBy(String sql, @Nullable ClassLoader loader) {
    Set<String> found = new TreeSet<>();
    try {
      Object manager =
          Class.forName("org.eclipse.persistence.sessions.factories.SessionManager", false, loader)
              .getMethod("getManager")
              .invoke(null);
      for (Object session : all(manager, "getSessions")) {
        for (Object descriptor : all(session, "getDescriptors")) {
          for (Object mapping : all(descriptor, "getMappings")) {
            if (Boolean.TRUE.equals(get(mapping, "isForeignReferenceMapping"))
                && sql.equals(get(get(mapping, "getSelectionQuery"), "getSQLString"))
                && get(get(mapping, "getDescriptor"), "getJavaClass") instanceof Class<?> owner) {
              found.add(owner.getSimpleName() + "." + get(mapping, "getAttributeName"));
            }
          }
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return List.copyOf(found);
  }

  private static Collection<?> all(Object owner, String getter)
      throws ReflectiveOperationException {
    Object value = get(owner, getter);
    return value instanceof Map<?, ?> map
        ? map.values()
        : value instanceof Collection<?> elements ? elements : List.of();
  }

  private static @Nullable Object get(@Nullable Object owner, String getter)
      throws ReflectiveOperationException {
    return owner == null ? null : owner.getClass().getMethod(getter).invoke(owner);
  }
}
