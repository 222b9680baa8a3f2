package io.github.zenqueries;

import io.github.zenqueries.internal.lazy.BatchableLoads;
import io.github.zenqueries.internal.ranking.Report;
import io.github.zenqueries.internal.report.Findings;
import io.github.zenqueries.internal.report.FixLog;
import io.github.zenqueries.internal.report.Listeners;
import io.github.zenqueries.internal.report.RefusalWatcher;
import io.github.zenqueries.internal.report.SiteListener;
import io.github.zenqueries.internal.report.SiteLog;
import io.github.zenqueries.internal.scope.OpenScope;
import io.github.zenqueries.internal.verdict.BatchRules;
import io.github.zenqueries.internal.verdict.Verdict;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Where one policy's violations go: to the log, the counts by site, the HTML report, the listeners,
 * the findings of their ban, and the request's list of what may be batched. This is the last step
 * of a statement's way.
 */
final class Reports {
  final SiteLog sites = new SiteLog(Violation::abridged);
  final FixLog fixes = new FixLog(Violation::abridged);
  final List<ViolationListener> listeners = new CopyOnWriteArrayList<>();
  private final BatchRules batching;

  /** Null unless the policy has a location for it. */
  final @Nullable Report report;

  Reports(BatchRules batching, @Nullable Report report) {
    this.report = report;
    this.batching = batching;
  }

  /**
   * The violation that an execution is. One that is let through at a known site borrows the origin
   * and fix of that site's first violation, unless someone will read its own.
   *
   * @param captured whether a query listener will hear of it
   */
  Violation explain(
      Execution execution,
      Explanation explanation,
      Site site,
      Verdict verdict,
      OpenScope ban,
      boolean captured) {
    Violation first =
        captured
                || verdict.outcome() == Violation.Outcome.REFUSED
                || readEachOrigin()
                || (report != null && report.wants(ban, execution.endpoint(), site))
            ? null
            : sites.explained(site);
    return new Violation(
        execution.sql,
        execution.isMySql(),
        first == null ? explanation.origin() : first.origin(),
        site,
        verdict.outcome(),
        first == null || endpointToFix(execution, site, verdict, ban) != null
            ? explanation.fix()
            : first.fixParts());
  }

  private boolean readEachOrigin() {
    for (ViolationListener listener : listeners) {
      if (!(listener instanceof SiteListener)) {
        return true;
      }
    }
    return false;
  }

  /** The endpoint whose merged fix in log mode this violation may add to, if there is one. */
  private @Nullable String endpointToFix(
      Execution execution, Site site, Verdict verdict, OpenScope ban) {
    String endpoint = verdict == Verdict.LOG ? execution.endpoint() : null;
    return endpoint != null && fixes.wants(ban, endpoint, site) ? endpoint : null;
  }

  /** Reports a violation. A deferred one also makes its ban end with a refusal. */
  void add(
      Execution execution,
      Violation violation,
      Verdict verdict,
      OpenScope ban,
      List<QueryListener> captures) {
    String endpoint = endpointToFix(execution, violation.site(), verdict, ban);
    if (endpoint != null) {
      fixes.add(ban, endpoint, violation);
    }
    sites.add(violation, verdict == Verdict.DEFER);
    if (report != null) {
      report.add(ban, execution.endpoint(), violation, violation.fixParts().data);
    }
    Listeners.tell(listeners, listener -> listener.onViolation(violation));
    Listeners.tell(captures, listener -> listener.onViolation(violation));
    if (verdict == Verdict.DEFER) {
      Findings.deferredIn(ban, Violation::abridged, QueriesDisabledException::new).add(violation);
    }
    Object session = execution.plainLoad == null ? null : execution.plainLoad.session();
    if (session != null && batching.allow(verdict, execution.route().requestPath())) {
      BatchableLoads.add(session, execution.placeAndCause().associations(), batching.size());
    }
  }

  /** Reports one repeat of one request. */
  void addRepeat(Violation repeat, List<QueryListener> captures) {
    sites.add(repeat, false);
    if (report != null) {
      report.addRepeat(repeat, repeat.fixParts().data);
    }
    Listeners.tell(listeners, listener -> listener.onViolation(repeat));
    Listeners.tell(captures, listener -> listener.onViolation(repeat));
  }

  /** The exception to throw for a refused violation. It lists what its ban has deferred so far. */
  static QueriesDisabledException refusal(Violation violation, OpenScope ban) {
    RefusalWatcher.tellAll();
    Findings deferred = Findings.deferredIn(ban);
    if (deferred == null) {
      return new QueriesDisabledException(violation);
    }
    deferred.add(violation);
    return new QueriesDisabledException(violation, deferred);
  }
}
