/** Guards DataSource beans, and tells which of them are guarded. */
@NullMarked
package io.github.zenqueries.spring.internal.datasource;

import org.jspecify.annotations.NullMarked;
