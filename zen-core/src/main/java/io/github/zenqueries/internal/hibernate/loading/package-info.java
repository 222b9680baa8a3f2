/** Loads many lazy values with one statement, for {@code Zen.prefetch} and for batching. */
@NullMarked
package io.github.zenqueries.internal.hibernate.loading;

import org.jspecify.annotations.NullMarked;
