/** Names sites as earlier releases did, so that their baselines admit what they admitted. */
@NullMarked
package io.github.zenqueries.internal.former;

import org.jspecify.annotations.NullMarked;
