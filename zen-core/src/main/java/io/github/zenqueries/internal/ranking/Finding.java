package io.github.zenqueries.internal.ranking;

import io.github.zenqueries.Violation.Outcome;
import io.github.zenqueries.internal.explain.PrefetchAnnotation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What the report says about one site of one endpoint. It is text and counts, so that JVMs can pass
 * it on through the file.
 *
 * @param annotations the fixes that are a {@code @Prefetch}, which an endpoint's sites share
 * @param edits the other fixes
 */
record Finding(
    Key key,
    Example example,
    Counts counts,
    List<PrefetchAnnotation> annotations,
    List<Edit> edits) {

  /** Outside a view, a body or a request, the endpoint is the site's place. */
  record Key(String endpoint, String site) {}

  /** One statement of the site. A part that it does not have is empty. */
  record Example(
      boolean repeat,
      String cause,
      String position,
      String expression,
      String trigger,
      String maskedSql) {}

  /**
   * @param total the statements of all requests
   * @param most the statements of the worst request
   * @param saved how many fewer that request would run after the fix
   */
  record Counts(List<Outcome> outcomes, long total, long most, long saved) {
    Counts plus(Counts other) {
      return new Counts(
          outcomes.containsAll(other.outcomes)
              ? outcomes
              : Stream.concat(outcomes.stream(), other.outcomes.stream())
                  .distinct()
                  .sorted()
                  .toList(),
          total + other.total,
          Math.max(most, other.most),
          Math.max(saved, other.saved));
    }
  }

  /** A fix, as in {@code on Boxes.findAll} and {@code @EntityGraph(...)}. Where may be empty. */
  record Edit(String where, String line, List<String> alternatives) {}

  /** Adds the counts, and keeps the example of the worse request. */
  Finding plus(Finding other) {
    Finding worse = other.counts.most > counts.most ? other : this;
    return new Finding(
        key,
        worse.example,
        counts.plus(other.counts),
        annotationsOf(List.of(this, other)),
        worse.edits);
  }

  /** One annotation for each method or class, with the paths of all these findings. */
  static List<PrefetchAnnotation> annotationsOf(List<Finding> findings) {
    Map<String, PrefetchAnnotation> byTarget = new LinkedHashMap<>();
    for (Finding finding : findings) {
      for (PrefetchAnnotation annotation : finding.annotations) {
        byTarget.merge(annotation.target(), annotation, (one, more) -> one.plus(more.paths()));
      }
    }
    return List.copyOf(byTarget.values());
  }
}
