/**
 * Prints, counts and asserts the shape of the SQL that a test runs. Start at {@link
 * io.github.zenqueries.junit.QueryAssertions} for a block of code, or at {@link
 * io.github.zenqueries.junit.CaptureQueries} for a whole test.
 */
@NullMarked
package io.github.zenqueries.junit;

import org.jspecify.annotations.NullMarked;
