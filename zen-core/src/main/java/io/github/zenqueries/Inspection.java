package io.github.zenqueries;

import io.github.zenqueries.internal.explain.FixFinder;
import io.github.zenqueries.internal.explain.Location;
import io.github.zenqueries.internal.explain.ModelSource;
import io.github.zenqueries.internal.former.FormerSites;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.lazy.LazyLoads;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.report.Findings;
import io.github.zenqueries.internal.report.RefusalWatcher;
import io.github.zenqueries.internal.scope.GuardWork;
import io.github.zenqueries.internal.scope.OpenScope;
import io.github.zenqueries.internal.site.Clues;
import io.github.zenqueries.internal.site.NormalSql;
import io.github.zenqueries.internal.site.PlaceAndCause;
import io.github.zenqueries.internal.stack.CallStack;
import io.github.zenqueries.internal.verdict.Bans;
import io.github.zenqueries.internal.verdict.RequestTraits;
import io.github.zenqueries.internal.verdict.Verdict;
import java.sql.Connection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes one statement through its three steps: site, verdict and explanation. None reaches back, so
 * an explanation that is skipped or fails changes no verdict. It is the one link between the
 * internal packages and the public values, whose constructors only this package can call.
 */
final class Inspection {
  /** A violation and what to do about it. */
  record Judged(Violation violation, Verdict verdict, OpenScope outermostBan) {
    /** Refuses it now, or when the ban ends, or not at all. */
    void enforce() {
      if (verdict == Verdict.DEFER) {
        Findings.startIn(outermostBan, QueriesDisabledException::new).add(violation.abridged());
      } else if (verdict == Verdict.REFUSE) {
        RefusalWatcher.tellAll();
        Findings soFar = Findings.of(outermostBan);
        if (soFar == null) {
          throw new QueriesDisabledException(violation);
        }
        soFar.add(violation.abridged());
        throw new QueriesDisabledException(violation, soFar);
      }
    }
  }

  private static final String NO_LOAD = "Could not find the lazy load behind a statement";

  private final String sql;
  private final @Nullable Connection connection;
  private final ZenPolicy policy;
  private final @Nullable OpenScope innermost = OpenScope.innermost();
  private final List<OpenScope> bans = innermost == null ? List.of() : innermost.bans();
  private final CallStack stack = new CallStack(Checkpoint.class, innermost, bans);
  private final RequestTraits request = new RequestTraits();
  private final @Nullable LazyLoad plainLoad;
  private @Nullable PlaceAndCause placeAndCause;
  private @Nullable Origin origin;
  private @Nullable Fix fix;

  Inspection(String sql, @Nullable Connection connection, ZenPolicy policy) {
    this.sql = sql;
    this.connection = connection;
    this.policy = policy;
    try (Scope describing = GuardWork.DESCRIBING.enter()) {
      this.plainLoad = Log.attempt(NO_LOAD, () -> LazyLoads.plain(sql, innermost));
    }
  }

  /**
   * Null if the statement is no violation.
   *
   * @param heard whether a listener will read the explanation
   */
  @Nullable Judged judge(boolean heard) {
    if (bans.isEmpty()) {
      return null;
    }
    try (Scope describing = GuardWork.DESCRIBING.enter()) {
      List<OpenScope> covering = Bans.covering(bans, stack);
      if (covering.isEmpty()
          || policy.rules.exempts(stack.since(covering.get(0)), plainLoad != null)) {
        return null;
      }
      List<Site> sites = placeAndCause().sites(placeAndCause().place(), this::normalSql);
      Site site = PlaceAndCause.joined(sites);

      boolean inBaseline =
          policy.baseline != null
              && policy.baseline.admits(placeAndCause(), sites, this::formerSites);
      Verdict verdict =
          policy.rules.verdict(sql, placeAndCause().clues().load() != null, inBaseline, request);
      OpenScope outermostBan = covering.get(covering.size() - 1);
      return new Judged(explain(site, verdict, outermostBan, heard), verdict, outermostBan);
    }
  }

  /** The associations whose siblings may be loaded along with this violation. */
  List<String> batchable(Judged judged) {
    return plainLoad != null
            && policy.batching.allow(judged.verdict(), policy.rules, request.path())
        ? placeAndCause().associations()
        : List.of();
  }

  /**
   * What is let through again reuses its site's first explanation, unless someone needs its own.
   */
  private Violation explain(Site site, Verdict verdict, OpenScope outermostBan, boolean heard) {
    Violation earlier =
        heard || verdict.outcome() == Violation.Outcome.REFUSED
            ? null
            : policy.siteLog.explained(site);
    String endpoint = verdict == Verdict.LOG ? endpoint() : null;
    boolean merged = endpoint != null && policy.fixLog.wants(outermostBan, endpoint, site);
    Violation violation =
        new Violation(
            sql,
            NormalSql.needsMySqlRules(sql, connection),
            earlier == null ? origin() : earlier.origin(),
            site,
            verdict.outcome(),
            earlier == null || merged ? fix() : earlier.fixParts());
    if (endpoint != null && merged) {
      policy.fixLog.add(outermostBan, endpoint, violation);
    }
    return violation;
  }

  private static @Nullable String endpoint() {
    ModelSource source = Adapter.innermost(ModelSource.class);
    return source == null ? null : Log.attempt("Could not name an endpoint", source::endpoint);
  }

  private String normalSql() {
    return NormalSql.of(sql, NormalSql.needsMySqlRules(sql, connection));
  }

  private List<Site> formerSites() {
    Clues clues = placeAndCause().clues();
    boolean neverRenamed =
        plainLoad != null && plainLoad.isUnambiguous() && FormerSites.keptItsPlace(clues);
    return neverRenamed
        ? List.of()
        : Log.attempt(
            "Could not find the name that a site had in an earlier release",
            () ->
                FormerSites.of(
                    placeAndCause(), innermost, sql, NormalSql.needsMySqlRules(sql, connection)),
            List.of());
  }

  private PlaceAndCause placeAndCause() {
    if (placeAndCause == null) {
      Clues clues = new Clues(stack);
      clues.setLoad(
          plainLoad != null
              ? plainLoad
              : Log.attempt(NO_LOAD, () -> LazyLoads.onStack(stack.frames())));
      Description description = new Description(clues, request);
      for (OpenScope scope = innermost; scope != null; scope = scope.outer()) {
        ask(scope.adapter(), description);
      }
      if (clues.load() == null) {
        clues.setLoad(
            Log.attempt(NO_LOAD, () -> LazyLoads.unannounced(stack.sinceInnermostAdapter(), sql)));
      }
      placeAndCause = new PlaceAndCause(clues);
    }
    return placeAndCause;
  }

  private void ask(Adapter adapter, Description description) {
    try {
      request.read(adapter);
      adapter.describe(description);
    } catch (RuntimeException | LinkageError e) {
      Log.warnOnce("Could not find the site of a statement in " + adapter.getClass().getName(), e);
    }
  }

  /** The explanation. It is also asked of a statement that is only being captured. */
  Origin origin() {
    if (origin == null) {
      try (Scope describing = GuardWork.DESCRIBING.enter()) {
        PlaceAndCause found = placeAndCause();
        origin =
            new Origin(
                found,
                Log.attempt(
                    "Could not find the line of a statement",
                    () -> Location.of(found),
                    Location.UNKNOWN));
      }
    }
    return origin;
  }

  Fix fix() {
    if (fix == null) {
      try (Scope describing = GuardWork.DESCRIBING.enter()) {
        fix =
            new Fix(
                Log.attempt(
                    "Could not find the fix for a statement",
                    () -> FixFinder.on(placeAndCause(), innermost),
                    FixFinder.GENERAL));
      }
    }
    return fix;
  }
}
