/** Shows a test's statements to the search that requests use, and words what it finds. */
@NullMarked
package io.github.zenqueries.junit.internal.repeat;

import org.jspecify.annotations.NullMarked;
