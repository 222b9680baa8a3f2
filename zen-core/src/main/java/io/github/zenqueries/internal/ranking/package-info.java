/** Writes the report: one HTML page that ranks endpoints by what their fixes would save. */
@NullMarked
package io.github.zenqueries.internal.ranking;

import org.jspecify.annotations.NullMarked;
