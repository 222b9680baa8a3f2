package io.github.zenqueries;

import io.github.zenqueries.internal.text.OneLine;
import java.io.Serializable;

/**
 * What a violation is counted and baselined under. It holds no line number, index or bound value,
 * so it survives edits to a template and is the same on every database.
 *
 * <p>In FreeMarker and JTE the place is the view, whichever of its templates is running. A JSON
 * path has no indexes or map keys. Normalised SQL has no literals, quoting, letter case or
 * dialect's paging.
 *
 * @param place the template; the endpoint, with the JSON path for a body; or, in plain Java, the
 *     method
 * @param cause the association, or else the calling method, or else the normalised SQL. That of a
 *     repeat begins with "repeated"
 */
public record Site(String place, String cause) implements Comparable<Site>, Serializable {
  private static final String ARROW = "->";
  private static final String SQL = "sql ";
  private static final int LENGTH = 1_000;

  /** Escapes what has a meaning in a baseline file, and keeps both parts to one line. */
  public Site {
    place = escaped(place);
    cause = escaped(cause);
  }

  /** Whether the cause is normalised SQL. */
  public boolean isSql() {
    return cause.startsWith(SQL) || cause.startsWith("repeated " + SQL);
  }

  private static String escaped(String text) {
    return OneLine.of(text.replace("#", "%23").replace(ARROW, "-%3E"), LENGTH);
  }

  @Override
  public int compareTo(Site other) {
    int byPlace = place.compareTo(other.place);
    return byPlace != 0 ? byPlace : cause.compareTo(other.cause);
  }

  /** The site as a line of a baseline file. */
  @Override
  public String toString() {
    return place + " " + ARROW + " " + cause;
  }
}
