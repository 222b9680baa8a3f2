/** Learns from Hibernate, if it is present, the tables of entities and the sessions of a thread. */
@NullMarked
package io.github.zenqueries.junit.internal.hibernate;

import org.jspecify.annotations.NullMarked;
