/** What the view and body guards share: the ban, and the hooks into Spring MVC. */
@NullMarked
package io.github.zenqueries.spring.internal.response;

import org.jspecify.annotations.NullMarked;
