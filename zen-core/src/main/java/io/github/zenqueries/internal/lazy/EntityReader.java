package io.github.zenqueries.internal.lazy;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks at an ORM's entities, proxies and collections as they are. It loads nothing. */
public interface EntityReader {
  /**
   * The root entity of an entity's or proxy's hierarchy, such as {@code com.shop.Payment} for a
   * {@code CardPayment}. Null for any other object.
   */
  @Nullable String hierarchyOf(Object value);

  /** False for a proxy or collection that would have to be loaded. */
  boolean isLoaded(Object value);

  /** Whether a loaded entity belongs to this session. */
  boolean isManaged(Object entity, Object session);

  /** Whether this is one of the ORM's own collections. */
  boolean isCollection(Object value);

  /** The entity behind a loaded proxy; any other object itself. */
  Object unproxy(Object value);

  /** A map key for a proxy or collection. Its {@code equals} calls no code of the application. */
  Object key(Object value);

  /** The associations of a loaded entity that are not null, and its unloaded columns. */
  List<Reference> references(Object entity);

  default boolean isEntity(Object value) {
    return hierarchyOf(value) != null;
  }
}
