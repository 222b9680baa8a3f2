package io.github.zenqueries.internal.former;

import io.github.zenqueries.Site;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.lazy.LazyLoads;
import io.github.zenqueries.internal.scope.OpenScope;
import io.github.zenqueries.internal.site.AttributeNames;
import io.github.zenqueries.internal.site.Clues;
import io.github.zenqueries.internal.site.NormalSql;
import io.github.zenqueries.internal.site.PlaceAndCause;
import io.github.zenqueries.internal.stack.ApplicationCode;
import io.github.zenqueries.internal.stack.Caller;
import io.github.zenqueries.internal.text.Latin1;
import java.lang.StackWalker.StackFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Computes the names under which earlier releases would have baselined a statement, so that their
 * files still admit it.
 *
 * <p>The first release chose between a shared proxy's associations by the expression's words alone,
 * counted eager loads as lazy, knew only the lazy loads that Hibernate announces, told the
 * application by package names, and missed some literals. It and the second release called {@code
 * /меню.jsp} {@code /????.jsp}, and kept a {@code #} comment that starts within a line of SQL.
 */
public final class FormerSites {
  private FormerSites() {}

  /** Whether the place is a template that every release has called the same. */
  public static boolean keptItsPlace(Clues clues) {
    String place = clues.place();
    return place != null && clues.endpoint() == null && Latin1.of(place).equals(place);
  }

  public static List<Site> of(
      PlaceAndCause current, @Nullable OpenScope innermost, String sql, boolean mySql) {
    Supplier<String> normalSql = () -> NormalSql.withHashComments(sql, mySql);
    Clues clues = current.clues();
    List<StackFrame> frames = clues.stack().frames();
    FormerlyNamed adapter = innermostNamed(innermost);
    PlaceAndCause former =
        new PlaceAndCause(
            clues,
            associations(clues, adapter == null ? "" : adapter.neighbouringText()),
            Caller.find(
                clues.stack().sinceInnermostAdapter(), ApplicationCode::isApplicationByName));
    String place = adapter == null || clues.endpoint() == null ? null : adapter.formerPlace(frames);
    List<Site> sites =
        new ArrayList<>(
            former.sites(place != null ? place : former.place(), () -> NormalSql.spell(sql)));
    String view = adapter == null ? null : adapter.formerViewName();
    if (view != null) {
      sites.addAll(former.sites(view, () -> NormalSql.spell(sql)));
      sites.addAll(current.sites(view, normalSql));
    }
    sites.addAll(current.sites(current.place(), normalSql));
    String garbled = Latin1.of(current.place());
    if (!garbled.equals(current.place())) {
      sites.addAll(withoutExpression(former, garbled, () -> NormalSql.spell(sql)));
      sites.addAll(withoutExpression(current, garbled, normalSql));
    }
    return sites;
  }

  /** A JSP could not be read under its garbled name, so no expression chose the association. */
  private static List<Site> withoutExpression(
      PlaceAndCause placeAndCause, String place, Supplier<String> normalSql) {
    LazyLoad load = placeAndCause.clues().load();
    return Stream.of(
            placeAndCause.associations(),
            load == null ? List.<String>of() : load.associations(),
            List.<String>of())
        .map(
            associations ->
                new PlaceAndCause(placeAndCause.clues(), associations, placeAndCause.caller()))
        .flatMap(possible -> possible.sites(place, normalSql).stream())
        .toList();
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
        new TreeSet<>(
            AttributeNames.narrow(load.associations(), load.observed(), clues.mentioned()));
    if (load.observed()) {
      found.addAll(AttributeNames.narrow(load.associations(), false, neighbouringText));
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
