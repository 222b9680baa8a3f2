package io.github.zenqueries;

/**
 * What becomes of a repeat: an association that one request loads owner by owner, or a select that
 * it runs again and again from the same place.
 */
public enum RepeatsMode {
  /** Requests are not watched. */
  OFF,
  /** Report it. */
  LOG,
  /**
   * Report it and fail the request. That happens after the handler has returned, so its work has
   * been committed.
   */
  THROW
}
