/**
 * Guards for Spring MVC views, response bodies and bean methods, and their Boot auto-configuration.
 */
@NullMarked
package io.github.zenqueries.spring;

import org.jspecify.annotations.NullMarked;
