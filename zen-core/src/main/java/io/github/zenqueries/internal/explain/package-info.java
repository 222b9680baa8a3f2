/** Says where a violation is and how to fix it. Nothing here can change a verdict. */
@NullMarked
package io.github.zenqueries.internal.explain;

import org.jspecify.annotations.NullMarked;
