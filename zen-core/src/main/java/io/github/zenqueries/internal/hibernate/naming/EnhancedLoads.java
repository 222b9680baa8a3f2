package io.github.zenqueries.internal.hibernate.naming;

import io.github.zenqueries.internal.lazy.LazyLoad;
import java.lang.StackWalker.StackFrame;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hibernate.engine.spi.PersistentAttributeInterceptable;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.jspecify.annotations.Nullable;

/** Names the lazy loads of bytecode-enhanced entities, for which Hibernate fires no event. */
final class EnhancedLoads {
  private static final String INTERCEPTORS = "org.hibernate.bytecode.enhance.spi.interceptor.";
  private static final Pattern ACCESSOR = Pattern.compile("\\$\\$_hibernate_(?:read|write)_(.+)");

  /** The session that last gave this thread an enhanced entity. The stack shows no objects. */
  private static final ThreadLocal<WeakReference<SharedSessionContractImplementor>> SESSION =
      new ThreadLocal<>();

  private EnhancedLoads() {}

  static void entityLoaded(SharedSessionContractImplementor session, Object entity) {
    if (entity instanceof PersistentAttributeInterceptable && session() != session) {
      SESSION.set(new WeakReference<>(session));
    }
  }

  private static @Nullable SharedSessionContractImplementor session() {
    WeakReference<SharedSessionContractImplementor> held = SESSION.get();
    return held == null ? null : held.get();
  }

  static @Nullable LazyLoad find(List<StackFrame> frames) {
    boolean intercepted = false;
    boolean proxy = false;
    for (StackFrame frame : frames) {
      String type = frame.getDeclaringClass().getName();
      if (type.startsWith(INTERCEPTORS)) {
        intercepted = true;
        proxy |= type.endsWith("EnhancementAsProxyLazinessInterceptor");
      } else if (intercepted) {
        Matcher accessor = ACCESSOR.matcher(frame.getMethodName());
        if (accessor.matches()) {
          return name(frame.getDeclaringClass(), proxy ? null : accessor.group(1));
        }
      }
    }
    return null;
  }

  /** Describes the load of a lazy attribute or, if that is null, of a whole unloaded entity. */
  private static LazyLoad name(Class<?> type, @Nullable String attribute) {
    SharedSessionContractImplementor session = session();
    String entity = EntityLayout.shortName(type.getName());
    List<String> associations =
        attribute != null
            ? List.of(entity + "." + attribute)
            : session != null && !session.isClosed()
                ? ProxyOwners.holdingUnloaded(session, type)
                : List.of();
    return new LazyLoad(
        LazyLoad.Library.HIBERNATE,
        entity,
        associations,
        true,
        null,
        null,
        session == null ? null : new HibernateEntities(session.getFactory()),
        null);
  }
}
