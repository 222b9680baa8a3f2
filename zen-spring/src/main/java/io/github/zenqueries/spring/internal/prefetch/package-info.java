/** Finds and runs the application's {@code @Prefetch} annotations. */
@NullMarked
package io.github.zenqueries.spring.internal.prefetch;

import org.jspecify.annotations.NullMarked;
