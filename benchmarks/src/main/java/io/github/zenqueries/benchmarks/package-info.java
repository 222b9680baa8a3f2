/** Measures speed, memory and behaviour under load. */
@NullMarked
package io.github.zenqueries.benchmarks;

import org.jspecify.annotations.NullMarked;
