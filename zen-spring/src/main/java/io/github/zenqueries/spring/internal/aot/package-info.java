/** Tells a native image's build what the library reads and reflects on. */
@NullMarked
package io.github.zenqueries.spring.internal.aot;

import org.jspecify.annotations.NullMarked;
