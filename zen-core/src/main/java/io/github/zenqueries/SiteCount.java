package io.github.zenqueries;

import io.github.zenqueries.internal.report.Counted;
import java.io.Serializable;

/** How often one {@link Site} has been met. */
public final class SiteCount implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Violation example;
  private final long count;

  SiteCount(Counted counted) {
    this.example = counted.example();
    this.count = counted.count();
  }

  /** The site. */
  public Site site() {
    return example.site();
  }

  /** The number of violating statements. */
  public long count() {
    return count;
  }

  /** The first of them, with its SQL cut to 2,000 characters. */
  public Violation example() {
    return example;
  }

  @Override
  public String toString() {
    return count + " times " + site();
  }
}
