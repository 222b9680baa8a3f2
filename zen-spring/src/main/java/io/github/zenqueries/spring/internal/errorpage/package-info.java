/** Shows a refusal to the developer, as a page or as problem+json. */
@NullMarked
package io.github.zenqueries.spring.internal.errorpage;

import org.jspecify.annotations.NullMarked;
