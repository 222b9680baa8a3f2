/** Says what is guarded and what is not, at start-up and on request. */
@NullMarked
package io.github.zenqueries.spring.internal.coverage;

import org.jspecify.annotations.NullMarked;
