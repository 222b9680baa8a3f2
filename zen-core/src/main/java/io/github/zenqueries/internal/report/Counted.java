package io.github.zenqueries.internal.report;

import io.github.zenqueries.Violation;

/** The first of several like violations, and their number. */
public record Counted(Violation example, long count) {}
