package io.github.zenqueries.internal.capture;

import io.github.zenqueries.Adapter;
import java.util.Set;

/**
 * A statement is being prepared, perhaps through further guarded DataSources. If the database
 * rejects it, the outermost one records that, so that it is seen once.
 *
 * @param dataSources those that it has passed, outermost first
 */
public record Preparation(Set<String> dataSources) implements Adapter {}
