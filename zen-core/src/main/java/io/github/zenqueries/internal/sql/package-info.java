/** Splits SQL of any dialect into tokens, for every module. */
@NullMarked
package io.github.zenqueries.internal.sql;

import org.jspecify.annotations.NullMarked;
