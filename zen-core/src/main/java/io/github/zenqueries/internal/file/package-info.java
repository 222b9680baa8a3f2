/** Updates a file that several JVMs share. */
@NullMarked
package io.github.zenqueries.internal.file;

import org.jspecify.annotations.NullMarked;
