package io.github.zenqueries;

import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.repeat.Cause;
import io.github.zenqueries.internal.repeat.RepeatSearch;
import io.github.zenqueries.internal.repeat.Sighting;
import io.github.zenqueries.internal.repeat.Tally;
import io.github.zenqueries.internal.scope.LoadingAhead;
import io.github.zenqueries.internal.scope.OpenScope;
import io.github.zenqueries.internal.scope.Request;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One request's repeats under one policy. {@link Checkpoint} shows it each statement that no ban
 * has reported, and the {@link Request} has it turn what it has found into violations.
 */
final class RequestRepeats implements Request.Watcher {
  /** The repeats of one site. It has several if, say, two lines of a method each have a loop. */
  private record Found(Cause cause, long count) {
    Found plus(Found other) {
      return new Found(cause, count + other.count);
    }
  }

  private final ZenPolicy policy;
  private final RepeatSearch search;
  private final Set<Site> reported = new HashSet<>();

  private RequestRepeats(ZenPolicy policy) {
    int times = policy.repeatsThreshold;
    this.policy = policy;
    this.search = new RepeatSearch(new RepeatSearch.Threshold(times, times), false);
  }

  /** Counts a statement, unless it is outside a request, in an escape hatch, or loads ahead. */
  static void watch(ZenPolicy policy, Sighting statement) {
    Request request = Request.current();
    if (request == null || OpenScope.isInEscapeHatch() || LoadingAhead.current() != null) {
      return;
    }
    RequestRepeats repeats =
        request.watcher(policy, RequestRepeats.class, () -> new RequestRepeats(policy));
    Log.attempt("Could not look for repeats", () -> repeats.add(statement));
  }

  private synchronized @Nullable Tally add(Sighting statement) {
    return search.add(statement);
  }

  @Override
  public boolean mayRefuse() {
    return policy.repeatsMode() == RepeatsMode.THROW;
  }

  @Override
  public @Nullable RuntimeException refuse(@Nullable String endpoint) {
    List<Violation> refused = mayRefuse() ? take(endpoint, true) : List.of();
    report(refused);
    return refused.isEmpty() ? null : new QueriesDisabledException(refused);
  }

  @Override
  public void letThrough(@Nullable String endpoint) {
    report(take(endpoint, false));
  }

  private void report(List<Violation> repeats) {
    repeats.forEach(repeat -> policy.reports.addRepeat(repeat, policy.captures()));
  }

  /** The repeats that are new. One in the baseline is not refused, and so waits for the end. */
  private synchronized List<Violation> take(@Nullable String endpoint, boolean refusing) {
    Map<Site, Found> bySite = new LinkedHashMap<>();
    for (Tally tally : search.repeats()) {
      Cause cause = Objects.requireNonNull(tally.cause());
      Site site =
          new Site(endpoint != null ? endpoint : cause.method(), "repeated " + cause.stableText());
      bySite.merge(site, new Found(cause, tally.executions()), Found::plus);
    }
    List<Violation> taken = new ArrayList<>();
    bySite.forEach(
        (site, found) -> {
          boolean admitted = policy.admits(site);
          if (!(refusing && admitted) && reported.add(site)) {
            Violation.Outcome outcome =
                admitted
                    ? Violation.Outcome.BASELINED
                    : refusing ? Violation.Outcome.REFUSED : Violation.Outcome.LOGGED;
            taken.add(violation(found, site, endpoint, outcome));
          }
        });
    return taken;
  }

  private static Violation violation(
      Found found, Site site, @Nullable String endpoint, Violation.Outcome outcome) {
    Cause cause = found.cause;
    Origin origin =
        cause
            .origin()
            .ofRepeat(
                new Repetition(found.count, cause.text(), cause.triggerLabel(), cause.trigger()),
                cause.associations(),
                endpoint);
    return new Violation(cause.sql(), cause.mySql(), origin, site, outcome, new Fix(cause.fix()));
  }
}
