/** Decides whether a recording passes an assertion, and whether that result can be trusted. */
@NullMarked
package io.github.zenqueries.junit.internal.check;

import org.jspecify.annotations.NullMarked;
