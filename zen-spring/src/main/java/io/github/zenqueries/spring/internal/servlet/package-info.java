/** Replaces or aborts a servlet response in a way that works on every container. */
@NullMarked
package io.github.zenqueries.spring.internal.servlet;

import org.jspecify.annotations.NullMarked;
