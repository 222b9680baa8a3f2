/** Decides what is an N+1, for requests and for tests, and names its cause and fix. */
@NullMarked
package io.github.zenqueries.internal.repeat;

import org.jspecify.annotations.NullMarked;
