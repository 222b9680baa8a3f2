package io.github.zenqueries.internal.lazy;

import org.jspecify.annotations.Nullable;

/**
 * What one entity holds in one association or lazy column.
 *
 * @param association as {@code Entity.attribute}, through embeddables with further dots
 * @param value an entity, a proxy or a collection; null for an attribute that is not there yet
 * @param joinable whether an entity graph can fetch it without multiplying rows or naming a
 *     subclass
 */
public record Reference(
    String association, @Nullable Object value, boolean loaded, boolean joinable) {

  /** For {@code Order.address.country}, this is {@code address.country}. */
  public String attribute() {
    return attributeOf(association);
  }

  public static String attributeOf(String association) {
    return association.substring(association.indexOf('.') + 1);
  }

  public static String entityOf(String association) {
    return association.substring(0, Math.max(0, association.indexOf('.')));
  }
}
