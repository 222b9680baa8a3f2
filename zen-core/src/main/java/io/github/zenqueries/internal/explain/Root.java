package io.github.zenqueries.internal.explain;

import org.jspecify.annotations.Nullable;

/**
 * Entities of one type that {@code Zen.prefetch} can be given.
 *
 * @param attribute the model attribute that holds them; null for a body
 * @param name the Java expression for them
 * @param value an entity, a lazy collection, or containers of these
 */
record Root(@Nullable String attribute, String name, Object value) {}
