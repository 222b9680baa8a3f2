/** What the bans on views and on bodies share: the route, and the clean-up after a refusal. */
@NullMarked
package io.github.zenqueries.spring.internal.response;

import org.jspecify.annotations.NullMarked;
