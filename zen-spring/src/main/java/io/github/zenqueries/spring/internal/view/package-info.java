/** Renders Spring MVC's views with queries disabled. */
@NullMarked
package io.github.zenqueries.spring.internal.view;

import org.jspecify.annotations.NullMarked;
