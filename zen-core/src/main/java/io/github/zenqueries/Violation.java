package io.github.zenqueries;

import io.github.zenqueries.internal.report.Rows;
import io.github.zenqueries.internal.site.NormalSql;
import io.github.zenqueries.internal.text.OneLine;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement that was executed inside a ban, or one that a request has {@linkplain #repeats()
 * repeated}. It holds text only: no entity and no bound value. {@link #toString()} is the full
 * explanation.
 */
public final class Violation implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int SQL_SHOWN = 2_000;

  /** What became of the statement. */
  public enum Outcome {
    /**
     * {@link QueriesDisabledException} was thrown in its place, or in {@link Mode#EXPLAIN} is
     * thrown when the ban ends. A repeat has run, and then failed its request.
     */
    REFUSED,
    /** It was run, because the mode is {@link Mode#LOG}. */
    LOGGED,
    /** It was run, because its site is in the {@link Baseline}. */
    BASELINED
  }

  private final String sql;

  /** Whether the database reads {@link #sql} by MySQL's rules for quotes. */
  private final boolean mySql;

  private final Origin origin;
  private final Site site;
  private final Outcome outcome;
  private final Fix fix;
  private @Nullable String maskedSql;

  Violation(String sql, boolean mySql, Origin origin, Site site, Outcome outcome, Fix fix) {
    this.sql = sql;
    this.mySql = mySql;
    this.origin = origin;
    this.site = site;
    this.outcome = outcome;
    this.fix = fix;
  }

  /** The SQL, without its bound values. Its literals may be data: log {@link #maskedSql()}. */
  public String sql() {
    return sql;
  }

  /**
   * The SQL as messages show it: on one line of at most 2,000 characters, without comments, and
   * with {@code '...'} for each text literal.
   */
  public String maskedSql() {
    if (maskedSql == null) {
      maskedSql = OneLine.of(NormalSql.masked(sql, mySql), SQL_SHOWN);
    }
    return maskedSql;
  }

  /**
   * The first line of the message, such as {@code Query refused while rendering orders.html:14}.
   */
  public String headline() {
    if (repeats() > 0) {
      return "Repeated " + repeats() + " times in " + site.place();
    }
    return (outcome == Outcome.REFUSED ? "Query refused" : "Banned query let through")
        + origin.circumstance();
  }

  /** For a repeat, how many times one request has run it. For a ban's violation, 0. */
  public long repeats() {
    return origin.repetition == null ? 0 : origin.repetition.count();
  }

  /** Where it came from and what caused it. */
  public Origin origin() {
    return origin;
  }

  /** What it is counted and baselined under. */
  public Site site() {
    return site;
  }

  /** Whether it was refused. */
  public Outcome outcome() {
    return outcome;
  }

  /** The fix, in one line. */
  public String fix() {
    return fix.toString();
  }

  /** The same fix as data: the annotation, the method, the root and the paths. */
  public Fix fixParts() {
    return fix;
  }

  /** A copy small enough to keep. */
  Violation abridged() {
    Violation copy = new Violation(OneLine.of(sql, SQL_SHOWN), mySql, origin, site, outcome, fix);
    copy.maskedSql = maskedSql(); // a cut through a literal or a comment would hide where it ends
    return copy;
  }

  @Override
  public String toString() {
    return withoutFix() + Rows.of(List.of(fix));
  }

  String withoutFix() {
    return headline()
        + origin.expression().map(expression -> Rows.row("expression", expression)).orElse("")
        + Rows.row("cause", origin.cause())
        + (origin.repetition == null ? "" : whereRepeated(origin.repetition))
        + Rows.row("sql", maskedSql());
  }

  private String whereRepeated(Repetition repetition) {
    return origin.trigger().map(line -> Rows.row(repetition.triggerLabel(), line)).orElse("")
        + origin.position().map(position -> Rows.row("position", position.toString())).orElse("");
  }
}
