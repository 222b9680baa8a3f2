/** Declares the beans that only Spring Boot has a use for. */
@NullMarked
package io.github.zenqueries.spring.internal.boot;

import org.jspecify.annotations.NullMarked;
