package io.github.zenqueries.internal.lazy;

import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognises by their stack frames the lazy loads that no listener hears of: those of MyBatis,
 * EclipseLink, Envers, and a Hibernate without our listeners. It links to none of these libraries.
 */
final class LoadsOnStack {
  private static final String MYBATIS = "org.apache.ibatis.executor.loader.ResultLoaderMap";
  private static final String ECLIPSELINK = "org.eclipse.persistence.internal.indirection.";
  private static final String ENVERS =
      "org.hibernate.envers.internal.entities.mapper.relation.lazy.";
  private static final String COLLECTION =
      "org.hibernate.collection.spi.AbstractPersistentCollection";
  private static final String PROXY = "org.hibernate.proxy.AbstractLazyInitializer";
  private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Lu})(.*)");

  private LoadsOnStack() {}

  /**
   * The innermost lazy load in these frames, or null.
   *
   * @param hibernateHeard true if our listeners have already judged Hibernate's load to be eager,
   *     so that its frames are ignored
   */
  static @Nullable LazyLoad find(List<StackFrame> frames, String sql, boolean hibernateHeard) {
    for (int i = 0; i < frames.size(); i++) {
      String type = frames.get(i).getDeclaringClass().getName();
      List<StackFrame> callers = frames.subList(i, frames.size());
      if (type.equals(MYBATIS)) {
        return myBatis(callers);
      } else if (type.startsWith(ECLIPSELINK)) {
        return EclipseLinkLoads.find(callers, sql);
      } else if (type.startsWith(ENVERS)) {
        return unannounced(LazyLoad.Library.ENVERS, proxied(callers, "$HibernateProxy"));
      } else if (!hibernateHeard
          && type.equals(PROXY)
          && proxied(callers, "$HibernateProxy") != null) {
        return unannounced(LazyLoad.Library.HIBERNATE, proxied(callers, "$HibernateProxy"));
      } else if (!hibernateHeard
          && type.equals(COLLECTION)
          && frames.get(i).getMethodName().matches("initialize|read.*")) {
        return unannounced(LazyLoad.Library.HIBERNATE, null);
      }
    }
    return null;
  }

  private static LazyLoad unannounced(LazyLoad.Library library, @Nullable StackFrame proxy) {
    return LazyLoad.named(
        library, proxy == null ? "a collection" : entityOf(proxy), List.of(), true);
  }

  /**
   * A MyBatis proxy's {@code getItems()} loads only {@code items}. Any other method, and aggressive
   * loading, loads every property, so no association is named.
   */
  private static @Nullable LazyLoad myBatis(List<StackFrame> frames) {
    StackFrame proxy = proxied(frames, "$$");
    if (proxy == null) {
      return null;
    }
    Matcher getter = GETTER.matcher(proxy.getMethodName());
    boolean one =
        getter.matches()
            && frames.stream().limit(3).noneMatch(frame -> frame.getMethodName().equals("loadAll"));
    String entity = entityOf(proxy);
    return LazyLoad.named(
        LazyLoad.Library.MYBATIS,
        entity,
        one
            ? List.of(entity + "." + getter.group(1).toLowerCase(Locale.ROOT) + getter.group(2))
            : List.of(),
        true);
  }

  /** The frame of the proxy class, whose name contains {@code mark}, among the first ten. */
  private static @Nullable StackFrame proxied(List<StackFrame> frames, String mark) {
    return frames.stream()
        .limit(10)
        .filter(frame -> frame.getDeclaringClass().getName().contains(mark))
        .findFirst()
        .orElse(null);
  }

  private static String entityOf(StackFrame proxy) {
    return Objects.requireNonNull(proxy.getDeclaringClass().getSuperclass()).getSimpleName();
  }
}
