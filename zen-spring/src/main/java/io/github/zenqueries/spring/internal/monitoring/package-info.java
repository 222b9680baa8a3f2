/** Publishes violations through Micrometer and Actuator. */
@NullMarked
package io.github.zenqueries.spring.internal.monitoring;

import org.jspecify.annotations.NullMarked;
