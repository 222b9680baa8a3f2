/** Keeps foreign text from forging log lines or growing without bound. */
@NullMarked
package io.github.zenqueries.internal.text;

import org.jspecify.annotations.NullMarked;
