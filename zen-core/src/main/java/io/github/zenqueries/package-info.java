/** Says where SQL may run. Start with {@link io.github.zenqueries.Zen}. */
@NullMarked
package io.github.zenqueries;

import org.jspecify.annotations.NullMarked;
