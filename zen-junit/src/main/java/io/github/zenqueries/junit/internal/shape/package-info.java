/** Cuts a statement into its shape: its clauses, in a spelling that all dialects share. */
@NullMarked
package io.github.zenqueries.junit.internal.shape;

import org.jspecify.annotations.NullMarked;
