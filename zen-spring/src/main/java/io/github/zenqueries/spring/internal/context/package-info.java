/** Cleans up when a Spring application context closes. */
@NullMarked
package io.github.zenqueries.spring.internal.context;

import org.jspecify.annotations.NullMarked;
