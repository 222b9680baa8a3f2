/** Reads the {@code zen.*} properties, with Spring Boot or without it. */
@NullMarked
package io.github.zenqueries.spring.internal.properties;

import org.jspecify.annotations.NullMarked;
