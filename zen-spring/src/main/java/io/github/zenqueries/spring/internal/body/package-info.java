/** Writes response bodies with queries disabled, and finds the JSON path of a violation. */
@NullMarked
package io.github.zenqueries.spring.internal.body;

import org.jspecify.annotations.NullMarked;
