package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.junit.internal.shape.OtherClause.Weight;

/** A clause that has no {@link ShapeAttribute}, such as "skip locked". It is compared as text. */
public record OtherClause(String text, Weight weight) {

  /** What happens if a strict expectation does not state the clause. */
  public enum Weight {
    /** It changes which rows are read or written, so the match fails. */
    REQUIRED,
    /** It refines something that is stated, or is a hint, so the match passes with a warning. */
    ADVISED,
    /**
     * It names a subquery's columns, as "with a(lo, hi)" does. The match passes, but a suggested
     * expectation states it.
     */
    SUGGESTED,
    /** Like {@link #SUGGESTED}, for a subquery's "select min(kg) as lo, max(kg) as hi". */
    SELECT_LIST,
    /** Frameworks add it for some databases only, as with "returning id". The match passes. */
    OPTIONAL
  }
}
