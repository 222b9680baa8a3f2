/** The service through which Hibernate finds this library. */
@NullMarked
package io.github.zenqueries.hibernate;

import org.jspecify.annotations.NullMarked;
