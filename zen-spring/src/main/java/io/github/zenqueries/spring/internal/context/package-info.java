/** The life of application contexts. */
@NullMarked
package io.github.zenqueries.spring.internal.context;

import org.jspecify.annotations.NullMarked;
