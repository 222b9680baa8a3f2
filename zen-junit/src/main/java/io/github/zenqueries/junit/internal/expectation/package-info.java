/** Matches shapes with what a test expects, and writes the expectations that would match. */
@NullMarked
package io.github.zenqueries.junit.internal.expectation;

import org.jspecify.annotations.NullMarked;
