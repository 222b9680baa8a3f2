/** A book shop that knows nothing of zen-queries. */
@NullMarked
package example.shop;

import org.jspecify.annotations.NullMarked;
