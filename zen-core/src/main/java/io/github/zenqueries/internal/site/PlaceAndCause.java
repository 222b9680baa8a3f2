package io.github.zenqueries.internal.site;

import io.github.zenqueries.Description.Spot;
import io.github.zenqueries.Site;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.stack.Caller;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The place and cause of one statement, worked out from the clues. A lazy load with one possible
 * association, in a template that knows its name, takes no look at the stack.
 */
public final class PlaceAndCause {
  private final Clues clues;
  private final List<String> associations;
  private final Supplier<@Nullable Caller> callerSource;
  private @Nullable OwnerChain ownerChain;
  private boolean callerKnown;
  private @Nullable Caller caller;

  public PlaceAndCause(Clues clues) {
    this.clues = clues;
    LazyLoad load = clues.load();
    this.callerSource = () -> Caller.find(clues.stack().sinceInnermostAdapter());
    this.associations =
        load == null ? List.of() : load.isUnambiguous() ? load.associations() : choose(load);
  }

  /**
   * Picks {@code Item.bakedBy} from the associations that hold one proxy: by the entity that was
   * being read, or else because the expression has {@code .bakedBy}.
   */
  private List<String> choose(LazyLoad load) {
    return ownerChain().isKnown()
        ? AttributeNames.narrow(ownerChain().associations(), true, clues.mentioned())
        : AttributeNames.narrow(load.associations(), load.observed(), clues.mentioned());
  }

  public OwnerChain ownerChain() {
    if (ownerChain == null) {
      ownerChain =
          Log.attempt(
              "Could not tell which entity was being read",
              () -> PropertyChains.retrace(clues),
              OwnerChain.UNKNOWN);
    }
    return ownerChain;
  }

  /**
   * Takes the associations and the caller as given, as an earlier release would have found them.
   */
  public PlaceAndCause(Clues clues, List<String> associations, @Nullable Caller caller) {
    this.clues = clues;
    this.associations = associations;
    this.callerSource = () -> caller;
  }

  public Clues clues() {
    return clues;
  }

  /** The association being loaded. Several if it could be any of them; none if it is unknown. */
  public List<String> associations() {
    return associations;
  }

  /** The application code nearest to the statement, or else the guarded method. */
  public @Nullable Caller caller() {
    Caller found = applicationFrame();
    return found != null ? found : clues.guardedMethod();
  }

  private @Nullable Caller applicationFrame() {
    if (!callerKnown) {
      caller = Log.attempt("Could not find the code that ran a statement", callerSource);
      callerKnown = true;
    }
    return caller;
  }

  /** The expressions that fit the cause, first the likeliest. */
  public List<Spot> running() {
    List<Spot> running = AttributeNames.narrow(clues.spots(), associations);
    Caller frame = applicationFrame();
    return frame == null
        ? running
        : AttributeNames.narrow(running, List.of(frame.frame().getMethodName()));
  }

  public String place() {
    String place = clues.place();
    if (place != null) {
      return place;
    }
    List<Spot> running = running();
    return running.isEmpty()
        ? Objects.requireNonNullElse(callingMethod(), "unknown")
        : running.get(0).position().name();
  }

  /** Each site that the statement could belong to. There are several only for a shared proxy. */
  public List<Site> sites(String place, Supplier<String> normalSql) {
    if (!associations.isEmpty()) {
      List<Site> sites = new ArrayList<>(associations.size());
      associations.forEach(association -> sites.add(new Site(place, association)));
      return sites;
    }
    String method = callingMethod();
    return List.of(
        new Site(
            place, method != null && !method.equals(place) ? method : "sql " + normalSql.get()));
  }

  /** One site for the report, with a cause such as {@code Order.sender or Order.receiver}. */
  public static Site joined(List<Site> sites) {
    return sites.size() == 1
        ? sites.get(0)
        : new Site(
            sites.get(0).place(),
            sites.stream().map(Site::cause).collect(Collectors.joining(" or ")));
  }

  private @Nullable String callingMethod() {
    Caller found = caller();
    return found == null ? null : Caller.stableName(found.frame());
  }
}
