/** Declares the beans that only Spring Boot has a use for. */
@NullMarked
package internal.boot;

import org.jspecify.annotations.NullMarked;
