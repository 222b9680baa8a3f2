/** Lays out statements for failures and for printing. */
@NullMarked
package io.github.zenqueries.junit.internal.report;

import org.jspecify.annotations.NullMarked;
