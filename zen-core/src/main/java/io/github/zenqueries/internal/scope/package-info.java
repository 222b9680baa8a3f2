/** Keeps each thread's open scopes. */
@NullMarked
package io.github.zenqueries.internal.scope;

import org.jspecify.annotations.NullMarked;
