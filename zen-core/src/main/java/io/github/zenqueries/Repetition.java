package io.github.zenqueries;

import java.io.Serializable;

/**
 * What the {@link Origin} of a repeat has beyond that of one statement.
 *
 * @param trigger the application's line that set it off; empty if there is none
 */
record Repetition(long count, String cause, String triggerLabel, String trigger)
    implements Serializable {}
