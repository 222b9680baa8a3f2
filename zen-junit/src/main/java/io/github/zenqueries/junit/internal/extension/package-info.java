/** The JUnit extension behind the annotations. */
@NullMarked
package io.github.zenqueries.junit.internal.extension;

import org.jspecify.annotations.NullMarked;
