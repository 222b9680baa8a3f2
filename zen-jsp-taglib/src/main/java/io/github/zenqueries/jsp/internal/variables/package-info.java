/** Finds the variables of the JSPs that a thread is running. */
@NullMarked
package io.github.zenqueries.jsp.internal.variables;

import org.jspecify.annotations.NullMarked;
