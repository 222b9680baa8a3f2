package io.github.zenqueries.internal.report;

import io.github.zenqueries.ViolationListener;

/**
 * A listener that reads only a violation's site and outcome. For the rest it may be given an
 * earlier violation of that site, which saves explaining each one.
 */
public interface SiteListener extends ViolationListener {}
