/** Decides what becomes of a statement in a ban. Nothing here keeps state. */
@NullMarked
package io.github.zenqueries.internal.verdict;

import org.jspecify.annotations.NullMarked;
