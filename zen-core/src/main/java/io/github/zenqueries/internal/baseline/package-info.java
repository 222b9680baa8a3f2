/** Reads, matches and records baseline files. */
@NullMarked
package io.github.zenqueries.internal.baseline;

import org.jspecify.annotations.NullMarked;
