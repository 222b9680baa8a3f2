/** Starts the shop, uses it, and writes down all that can be observed. */
@NullMarked
package example.probe;

import org.jspecify.annotations.NullMarked;
