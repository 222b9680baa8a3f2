/**
 * Declares the guards as beans, as the {@code zen.*} properties ask. Needs nothing of Spring Boot.
 */
@NullMarked
package io.github.zenqueries.spring.internal.setup;

import org.jspecify.annotations.NullMarked;
