/** Counts, logs and collects violations. */
@NullMarked
package io.github.zenqueries.internal.report;

import org.jspecify.annotations.NullMarked;
