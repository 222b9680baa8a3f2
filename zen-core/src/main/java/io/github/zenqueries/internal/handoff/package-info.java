/** Carries a thread's ban, route and captures to a task on another thread. */
@NullMarked
package io.github.zenqueries.internal.handoff;

import org.jspecify.annotations.NullMarked;
