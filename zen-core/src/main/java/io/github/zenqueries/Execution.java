package io.github.zenqueries;

import io.github.zenqueries.internal.explain.ModelSource;
import io.github.zenqueries.internal.former.FormerSites;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.lazy.LazyLoads;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.scope.GuardWork;
import io.github.zenqueries.internal.scope.OpenScope;
import io.github.zenqueries.internal.scope.Route;
import io.github.zenqueries.internal.site.Clues;
import io.github.zenqueries.internal.site.NormalSql;
import io.github.zenqueries.internal.site.PlaceAndCause;
import io.github.zenqueries.internal.sql.Lexer;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.internal.stack.CallStack;
import io.github.zenqueries.internal.verdict.Bans;
import io.github.zenqueries.internal.verdict.Rules;
import java.sql.Connection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One statement that is about to run, and what surrounds it on its thread. This is the first step
 * of a statement's way: it gives the ban and the site. Adapters are asked only when an answer is
 * needed, and once, so the callers of {@link #banUnder} and {@link #placeAndCause} shut off SQL
 * with {@link GuardWork#DESCRIBING}.
 */
final class Execution {
  private static final String NO_LOAD = "Could not find the lazy load behind a statement";

  final String sql;
  final @Nullable Connection connection;
  final @Nullable OpenScope innermost = OpenScope.innermost();

  /** The lazy load whose own select this is. Null if it is none, or only the stack could tell. */
  final @Nullable LazyLoad plainLoad;

  private final List<OpenScope> bans = innermost == null ? List.of() : innermost.bans();
  private final CallStack stack;
  private @Nullable PlaceAndCause placeAndCause;

  /** The stack is taken to begin at the frames of {@code entry}, where the guard was entered. */
  Execution(String sql, @Nullable Connection connection, Class<?> entry) {
    this.sql = sql;
    this.connection = connection;
    this.stack = new CallStack(entry, innermost, bans);
    try (Scope describing = GuardWork.DESCRIBING.enter()) {
      this.plainLoad = Log.attempt(NO_LOAD, () -> LazyLoads.plain(sql, innermost));
    }
  }

  /** The outermost ban that the statement violates. Null if it is no violation. */
  @Nullable OpenScope banUnder(Rules rules) {
    List<OpenScope> covering = Bans.covering(bans, stack);
    return covering.isEmpty() || rules.exempts(stack.since(covering.get(0)), plainLoad != null)
        ? null
        : covering.get(covering.size() - 1);
  }

  /** The statement's site. There are several if a proxy could belong to several associations. */
  List<Site> sites() {
    return placeAndCause().sites(placeAndCause().place(), () -> NormalSql.of(sql, isMySql()));
  }

  /** The names that earlier releases gave the site, and that their baselines hold. */
  List<Site> formerSites() {
    boolean neverRenamed =
        plainLoad != null
            && plainLoad.isUnambiguous()
            && FormerSites.keptItsPlace(placeAndCause().clues());
    return neverRenamed
        ? List.of()
        : Log.attempt(
            "Could not find the name that a site had in an earlier release",
            () -> FormerSites.of(placeAndCause(), innermost, sql, isMySql()),
            List.of());
  }

  List<StackWalker.StackFrame> frames() {
    return stack.frames();
  }

  Route route() {
    return placeAndCause().clues().route();
  }

  /** Such as {@code GET /orders/{id}}. Null outside a guarded view or body. */
  @Nullable String endpoint() {
    ModelSource source = Adapter.innermost(ModelSource.class);
    return source == null ? null : Log.attempt("Could not name an endpoint", source::endpoint);
  }

  Tokens tokens() {
    return isMySql() ? Lexer.lexMySql(sql) : Lexer.lex(sql);
  }

  boolean isMySql() {
    return NormalSql.needsMySqlRules(sql, connection);
  }

  PlaceAndCause placeAndCause() {
    if (placeAndCause == null) {
      placeAndCause = new PlaceAndCause(gatherClues());
    }
    return placeAndCause;
  }

  private Clues gatherClues() {
    Clues clues = new Clues(stack);
    clues.setLoad(
        plainLoad != null
            ? plainLoad
            : Log.attempt(NO_LOAD, () -> LazyLoads.onStack(stack.frames())));
    Description description = new Description(clues);
    for (OpenScope scope = innermost; scope != null; scope = scope.outer()) {
      Adapter adapter = scope.adapter();
      try {
        clues.addRouteOf(adapter);
        adapter.describe(description);
      } catch (RuntimeException | LinkageError e) {
        Log.warnOnce(
            "Could not find the site of a statement in " + adapter.getClass().getName(), e);
      }
    }
    if (clues.load() == null) {
      clues.setLoad(
          Log.attempt(NO_LOAD, () -> LazyLoads.unannounced(stack.sinceInnermostAdapter(), sql)));
    }
    return clues;
  }
}
