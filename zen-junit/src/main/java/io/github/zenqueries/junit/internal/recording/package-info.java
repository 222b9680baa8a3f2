/** Collects the statements that an assertion is about. */
@NullMarked
package io.github.zenqueries.junit.internal.recording;

import org.jspecify.annotations.NullMarked;
