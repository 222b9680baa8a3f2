/** The tags of {@code zenqueries.tags}, and JSP positions. */
@NullMarked
package io.github.zenqueries.jsp;

import org.jspecify.annotations.NullMarked;
