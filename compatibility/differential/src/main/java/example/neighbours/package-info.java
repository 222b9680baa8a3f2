/** Set-up for the neighbours that need more than properties. */
@NullMarked
package example.neighbours;

import org.jspecify.annotations.NullMarked;
