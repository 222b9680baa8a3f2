/** Keeps what the guards know about one HTTP request. */
@NullMarked
package io.github.zenqueries.spring.internal.request;

import org.jspecify.annotations.NullMarked;
