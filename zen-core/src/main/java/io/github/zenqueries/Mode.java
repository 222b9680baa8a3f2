package io.github.zenqueries;

/** What a ban does with a statement that is neither allowed nor in the baseline. */
public enum Mode {
  /** Report it and refuse it. */
  THROW,
  /** Report it and run it. */
  LOG,
  /**
   * For development and tests. A select is run, and refused only when the ban ends, with every
   * other violation and their merged fix. SQL that writes or takes a lock is refused at once.
   *
   * <p>So are a call and a sequence fetch, each with what was found before it. A site in the
   * baseline passes. The refusal is logged once, and under MockMvc the message of the exception has
   * all of it. Hibernate's batch and subselect fetching bring nothing along with a lazy load in the
   * ban, since that would hide a path. So the count can be higher than in production.
   *
   * <p>Under Spring, the output of a guarded view or body is kept in memory until its ban ends. A
   * clean one is committed later, so a header that would have come too late is sent. Some calls
   * depend on whether the response is committed: {@code isCommitted}, {@code reset}, {@code
   * resetBuffer}, a change of status, {@code sendError}, {@code sendRedirect}, a forward and a
   * close. Before such a call the container gets the output so far, unless there has been a
   * violation. If that commits the response, a later violation cuts the connection.
   *
   * <p>At most 16 MiB are held. A writer's character counts as one byte, and each write as 16 more.
   * Past that, further output is dropped if a violation has been found, and the response is refused
   * as usual. Otherwise a warning is logged and what is held is sent, so a later violation cuts the
   * connection.
   */
  EXPLAIN
}
