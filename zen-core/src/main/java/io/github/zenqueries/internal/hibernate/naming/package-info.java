/** Names the association behind one of Hibernate's lazy loads. */
@NullMarked
package io.github.zenqueries.internal.hibernate.naming;

import org.jspecify.annotations.NullMarked;
