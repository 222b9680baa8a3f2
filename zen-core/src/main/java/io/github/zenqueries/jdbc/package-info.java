/** The guarded DataSource. Start with {@link io.github.zenqueries.jdbc.ZenDataSource}. */
@NullMarked
package io.github.zenqueries.jdbc;

import org.jspecify.annotations.NullMarked;
