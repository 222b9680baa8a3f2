package io.github.zenqueries.internal.scope;

import io.github.zenqueries.Adapter;

/** The URL path that a thread is serving. */
public record Route(String requestPath) implements Adapter {}
