package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.junit.internal.shape.OtherClause.Weight;

/** A part of a statement that no attribute models. It is compared as text. */
public record OtherClause(String text, Weight weight) {

  /** What follows if a strict expectation does not state the clause. */
  public enum Weight {
    /** It changes which rows are read or written, so the match fails. */
    REQUIRED,
    /** It refines something that is stated, or is a hint, so the match passes with a warning. */
    ADVISED,
    /** It ties a subquery's columns to their uses. A suggestion states it, but nothing follows. */
    SUGGESTED,
    /** Like {@link #SUGGESTED}, for a subquery's "select min(kg) as lo, max(kg) as hi". */
    SELECT_LIST,
    /** Frameworks add it for one database and not for another, so nothing follows. */
    OPTIONAL
  }
}
