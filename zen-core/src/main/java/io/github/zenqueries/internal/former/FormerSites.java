package io.github.zenqueries.internal.former;

import io.github.zenqueries.Site;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.lazy.LazyLoads;
import io.github.zenqueries.internal.scope.OpenScope;
import io.github.zenqueries.internal.site.Clues;
import io.github.zenqueries.internal.site.Diagnosis;
import io.github.zenqueries.internal.site.Mentions;
import io.github.zenqueries.internal.site.NormalSql;
import io.github.zenqueries.internal.stack.ApplicationCode;
import io.github.zenqueries.internal.stack.Caller;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The entries that admitted a statement in the first release. That release chose between a shared
 * proxy's associations by words alone, counted eager loads as lazy, knew no lazy load but those of
 * Hibernate's events, told the application by package names, and missed some literals.
 */
public final class FormerSites {
  private FormerSites() {}

  public static List<Site> of(Clues clues, @Nullable OpenScope innermost, String sql) {
    List<StackFrame> frames = clues.stack().frames();
    FormerlyNamed adapter = innermostNamed(innermost);
    Diagnosis former =
        new Diagnosis(
            clues,
            associations(clues, adapter == null ? "" : adapter.neighbouringText()),
            Caller.find(
                clues.stack().sinceInnermostAdapter(), ApplicationCode::isApplicationByName));
    String place = adapter == null || clues.endpoint() == null ? null : adapter.formerPlace(frames);
    return former.sites(place != null ? place : former.place(), () -> NormalSql.spell(sql));
  }

  private static List<String> associations(Clues clues, String neighbouringText) {
    LazyLoad load = LazyLoads.lazyOrEager(clues.stack().frames());
    LazyLoad named = clues.load();
    if (load == null && named != null && named.library() == LazyLoad.Library.OTHER) {
      load = named;
    }
    if (load == null) {
      return List.of();
    }
    Set<String> found =
        new TreeSet<>(Mentions.narrow(load.associations(), load.observed(), clues.mentioned()));
    if (load.observed()) {
      found.addAll(Mentions.narrow(load.associations(), false, neighbouringText));
    }
    return List.copyOf(found);
  }

  private static @Nullable FormerlyNamed innermostNamed(@Nullable OpenScope innermost) {
    for (OpenScope scope = innermost; scope != null; scope = scope.outer()) {
      if (scope.adapter() instanceof FormerlyNamed named) {
        return named;
      }
    }
    return null;
  }
}
