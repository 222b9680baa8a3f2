package io.github.zenqueries.internal.capture;

import io.github.zenqueries.Adapter;
import java.util.Set;

/**
 * Marks a call of {@code prepareStatement} that may pass several guarded DataSources, such as a
 * router and its pool. If the database rejects the SQL, only the outermost tells listeners.
 *
 * @param dataSources the names of those passed so far, outermost first
 */
public record Preparation(Set<String> dataSources, long startNanos) implements Adapter {}
