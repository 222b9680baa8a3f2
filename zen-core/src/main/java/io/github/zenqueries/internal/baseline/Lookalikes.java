package io.github.zenqueries.internal.baseline;

import io.github.zenqueries.Description.Spot;
import io.github.zenqueries.Site;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.site.Clues;
import io.github.zenqueries.internal.site.PlaceAndCause;
import io.github.zenqueries.internal.stack.ApplicationCode;
import io.github.zenqueries.internal.stack.CallStack;
import io.github.zenqueries.internal.stack.Caller;
import io.github.zenqueries.internal.stack.Lambdas;
import io.github.zenqueries.internal.text.Latin1;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the entries that a statement may have been recorded as, where a clue to its site is missing
 * now. Without a source map, a line of {@code /part.jspf} looks like a line of the page that
 * includes it. Each missing clue loosens only the part of the site that it would have told.
 */
final class Lookalikes {
  /** A kind of missing clue. Its reason ends the warning that {@link KnownSites} logs. */
  enum Gap {
    JSP_SOURCE(
        "the JSP's source map or source is missing or incomplete. Deploy the JSP files, and"
            + " precompile them with source maps into the package org.apache.jsp"),
    JSON_PATH("the JSON path is unknown. Use the mapper that the baseline was recorded with"),
    LAMBDA_NAME(
        "compilers name lambdas differently. Record the baseline from the build that you deploy");

    final String reason;

    Gap(String reason) {
      this.reason = reason;
    }
  }

  private final PlaceAndCause placeAndCause;
  private final Clues clues;
  private final List<Site> sites;
  private final String place;

  /** Takes the statement's possible sites, which all have the same place. */
  Lookalikes(PlaceAndCause placeAndCause, List<Site> sites) {
    this.placeAndCause = placeAndCause;
    this.clues = placeAndCause.clues();
    this.sites = sites;
    this.place = sites.get(0).place();
  }

  /** The entries that the statement may be, each with the reason why that is not certain. */
  Map<Site, Gap> among(Map<String, List<Site>> byCause) {
    Map<Site, Gap> found = new LinkedHashMap<>();
    for (Site site : sites) {
      addAtPlace(byCause.get(site.cause()), null, found);
    }
    LazyLoad load = clues.load();
    for (String association : load == null ? List.<String>of() : load.associations()) {
      // The statement was not blamed on this association, but a missing expression or JSON path
      // might have named it.
      Gap unread =
          byCause.containsKey(association) && !placeAndCause.associations().contains(association)
              ? expressionGap()
              : null;
      if (unread != null) {
        addAtPlace(byCause.get(association), unread, found);
      }
    }
    String cause = sites.get(0).cause();
    if (placeAndCause.associations().isEmpty() && isLambda(cause)) {
      byCause.forEach(
          (other, entries) -> {
            if (Lambdas.mayBeSame(cause, other)) {
              addAtPlace(entries, Gap.LAMBDA_NAME, found);
            }
          });
    }
    return found;
  }

  private void addAtPlace(
      @Nullable List<Site> entries, @Nullable Gap causeGap, Map<Site, Gap> found) {
    for (Site entry : entries == null ? List.<Site>of() : entries) {
      Gap gap = entry.place().equals(place) ? causeGap : placeGap(entry.place());
      if (gap != null) {
        found.put(entry, gap);
      }
    }
  }

  /** The missing clue that could have put the statement at {@code other}, or null if none could. */
  private @Nullable Gap placeGap(String other) {
    if (clues.endpoint() != null) {
      return clues.lacksPath() && other.startsWith(place + " ") ? Gap.JSON_PATH : null;
    }
    if (!clues.hasPosition()) {
      return isLambda(place) && Lambdas.mayBeSame(place, other) ? Gap.LAMBDA_NAME : null;
    }
    return other.startsWith("/") && (Latin1.of(other).equals(place) || lacksLine()) && isInJsp()
        ? Gap.JSP_SOURCE
        : null;
  }

  /** The missing clue that hides what the template or serializer was reading, or null. */
  private @Nullable Gap expressionGap() {
    if (clues.endpoint() != null) {
      return clues.lacksPath() ? Gap.JSON_PATH : null;
    }
    return clues.hasPosition()
            && clues.spots().stream().allMatch(Lookalikes::lacksText)
            && isInJsp()
        ? Gap.JSP_SOURCE
        : null;
  }

  private boolean lacksLine() {
    return clues.spots().stream().allMatch(spot -> spot.position().line() == 0);
  }

  private static boolean lacksText(Spot spot) {
    return spot.expression() == null && spot.position().source().isEmpty();
  }

  private boolean isInJsp() {
    return CallStack.first(
            clues.stack().frames(), frame -> ApplicationCode.isJsp(frame.getDeclaringClass()))
        != null;
  }

  /** Whether this part of the site is the name of the calling method, and that is a lambda. */
  private boolean isLambda(String name) {
    Caller caller = placeAndCause.caller();
    return caller != null
        && Lambdas.isLambda(caller.frame())
        && Caller.stableName(caller.frame()).equals(name);
  }
}
