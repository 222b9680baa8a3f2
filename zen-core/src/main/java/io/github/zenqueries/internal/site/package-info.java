/** Finds the site of a statement, its place and cause, from what the adapters say. */
@NullMarked
package io.github.zenqueries.internal.site;

import org.jspecify.annotations.NullMarked;
