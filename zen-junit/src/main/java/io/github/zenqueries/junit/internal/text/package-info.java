/** Spells SQL, values and Java source so that they are safe to print. */
@NullMarked
package io.github.zenqueries.junit.internal.text;

import org.jspecify.annotations.NullMarked;
