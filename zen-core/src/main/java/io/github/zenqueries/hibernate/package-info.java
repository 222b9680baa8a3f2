/** Names the association behind a lazy load. Hibernate finds this package by itself. */
@NullMarked
package io.github.zenqueries.hibernate;

import org.jspecify.annotations.NullMarked;
