/** Lazy values and their loads, whichever library is behind them. */
@NullMarked
package io.github.zenqueries.internal.lazy;

import org.jspecify.annotations.NullMarked;
