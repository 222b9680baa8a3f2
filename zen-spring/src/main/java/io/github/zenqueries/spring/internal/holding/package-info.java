/** Holds a response back until its ban has ended, so that a refusal can still replace it. */
@NullMarked
package io.github.zenqueries.spring.internal.holding;

import org.jspecify.annotations.NullMarked;
