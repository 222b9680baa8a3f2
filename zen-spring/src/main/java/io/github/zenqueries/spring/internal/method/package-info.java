/** Runs annotated bean methods in their block. */
@NullMarked
package io.github.zenqueries.spring.internal.method;

import org.jspecify.annotations.NullMarked;
