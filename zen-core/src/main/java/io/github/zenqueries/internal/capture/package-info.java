/** Knows who is listening to statements. */
@NullMarked
package io.github.zenqueries.internal.capture;

import org.jspecify.annotations.NullMarked;
