/** The Thymeleaf dialect. */
@NullMarked
package io.github.zenqueries.thymeleaf;

import org.jspecify.annotations.NullMarked;
