/** Applies {@code @QueriesDisabled} and {@code @QueriesDangerouslyEnabled} to bean methods. */
@NullMarked
package io.github.zenqueries.spring.internal.method;

import org.jspecify.annotations.NullMarked;
