/** Tells the kinds and the tables of any SQL from its tokens, without a parser. */
@NullMarked
package io.github.zenqueries.junit.internal.sql;

import org.jspecify.annotations.NullMarked;
