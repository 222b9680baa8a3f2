/** The one logger of all modules. */
@NullMarked
package io.github.zenqueries.internal.log;

import org.jspecify.annotations.NullMarked;
