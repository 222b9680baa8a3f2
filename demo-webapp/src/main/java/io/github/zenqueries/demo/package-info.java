/** A pizza shop that shows zen-queries at work. */
@NullMarked
package io.github.zenqueries.demo;

import org.jspecify.annotations.NullMarked;
