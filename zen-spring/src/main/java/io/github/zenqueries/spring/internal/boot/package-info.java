/** Declares the guards as beans, as the {@code zen.*} properties ask. */
@NullMarked
package io.github.zenqueries.spring.internal.boot;

import org.jspecify.annotations.NullMarked;
