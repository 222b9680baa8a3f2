/** Reads what the guards need from a servlet request. */
@NullMarked
package io.github.zenqueries.jsp.internal.request;

import org.jspecify.annotations.NullMarked;
