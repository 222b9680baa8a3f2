package io.github.zenqueries.internal.hibernate.loading;

import java.lang.reflect.Method;
import org.hibernate.bytecode.enhance.spi.EnhancerConstants;
import org.hibernate.bytecode.enhance.spi.interceptor.BytecodeLazyAttributeInterceptor;
import org.hibernate.bytecode.enhance.spi.interceptor.EnhancementAsProxyLazinessInterceptor;
import org.hibernate.engine.internal.ManagedTypeHelper;
import org.jspecify.annotations.Nullable;

/** Reaches into entities whose bytecode Hibernate has enhanced for lazy loading. */
final class Enhanced {
  private Enhanced() {}

  /**
   * Hibernate's record of which attributes are loaded. Null unless the entity is enhanced and came
   * from a session.
   */
  static @Nullable BytecodeLazyAttributeInterceptor interceptor(Object entity) {
    return ManagedTypeHelper.isPersistentAttributeInterceptable(entity)
            && ManagedTypeHelper.asPersistentAttributeInterceptable(entity)
                    .$$_hibernate_getInterceptor()
                instanceof BytecodeLazyAttributeInterceptor interceptor
        ? interceptor
        : null;
  }

  static boolean isUnread(Object entity, String attribute) {
    BytecodeLazyAttributeInterceptor interceptor = interceptor(entity);
    return interceptor != null && !interceptor.isAttributeLoaded(attribute);
  }

  /**
   * Reads a lazy attribute as the entity's own code does. That loads a column, and creates a
   * collection without loading it.
   */
  static @Nullable Object read(Object entity, String attribute) {
    try {
      Method reader =
          entity.getClass().getMethod(EnhancerConstants.PERSISTENT_FIELD_READER_PREFIX + attribute);
      reader.setAccessible(true);
      return reader.invoke(entity);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw new IllegalStateException(
          "Cannot read " + entity.getClass().getName() + "." + attribute, e);
    }
  }

  /**
   * Loads a proxy that has been written to. Only the read of another attribute does that without
   * losing what was written.
   */
  static void loadKeepingWrites(Object proxy) {
    for (String name : Mappings.entity(proxy.getClass()).orElseThrow().getPropertyNames()) {
      if (interceptor(proxy) instanceof EnhancementAsProxyLazinessInterceptor) {
        read(proxy, name);
      }
    }
  }
}
