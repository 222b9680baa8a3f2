/** Reads the call stack: where a ban begins on it, and which frames are the application's. */
@NullMarked
package io.github.zenqueries.internal.stack;

import org.jspecify.annotations.NullMarked;
