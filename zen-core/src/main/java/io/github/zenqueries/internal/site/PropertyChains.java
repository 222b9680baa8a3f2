package io.github.zenqueries.internal.site;

import io.github.zenqueries.internal.lazy.EntityReader;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.lazy.PlainObjects;
import io.github.zenqueries.internal.lazy.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link OwnerChain} of a lazy load, for {@link PlaceAndCause}. It follows the chains in
 * the running expression, such as {@code comment.user.name}, from their variables to the load. It
 * reads fields and the mapping, and evaluates nothing.
 */
final class PropertyChains {
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]*+";
  private static final Pattern CHAIN =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}_.#@'\"])"
              + NAME
              + "(?:\\(\\))?+(?:\\??\\."
              + NAME
              + "(?:\\(\\))?+|\\[[^\\[\\]]*+])*+");
  private static final Pattern STEP = Pattern.compile("[\\p{L}\\p{N}_]++(?:\\(\\))?");
  private static final Pattern GETTER = Pattern.compile("get(\\p{Lu})(.*)\\(\\)");
  private static final Pattern BRANCH = Pattern.compile("\\?(?![.:])");

  /** The variable that stands for the object of Thymeleaf's <code>*{...}</code>. */
  private static final String SELECTED = "*";

  private final Clues clues;
  private final LazyLoad load;
  private final EntityReader reader;

  /**
   * The fallback: the first chain that ends at the lazy value, as {@code comment.user} does, or at
   * a computed getter of its owner, as {@code comment.authorName} does.
   */
  private OwnerChain possible = OwnerChain.UNKNOWN;

  private PropertyChains(Clues clues, LazyLoad load, EntityReader reader) {
    this.clues = clues;
    this.load = load;
    this.reader = reader;
  }

  /**
   * For a response body, takes the entities that the serializer is writing. For a template, follows
   * its expression.
   */
  static OwnerChain retrace(Clues clues) {
    LazyLoad load = clues.load();
    EntityReader reader = load == null ? null : load.reader();
    if (load == null || reader == null) {
      return OwnerChain.UNKNOWN;
    }
    List<Object> entities = new ArrayList<>();
    for (Object owner : clues.owners()) {
      if (owner != null && reader.isEntity(owner) && reader.isLoaded(owner)) {
        entities.add(0, owner);
      }
    }
    return clues.endpoint() != null && !entities.isEmpty()
        ? OwnerChain.endingAt(
            null, entities, reader.references(entities.get(entities.size() - 1)), load)
        : new PropertyChains(clues, load, reader).follow();
  }

  /**
   * Expressions run from left to right, so the first chain that reads through the load began it.
   */
  private OwnerChain follow() {
    String text = clues.mentioned();
    OwnerChain first = OwnerChain.UNKNOWN;
    for (MatchResult chain : CHAIN.matcher(text).results().toList()) {
      OwnerChain ownerChain = follow(steps(chain.group()), text.contains("*{"));
      if (!ownerChain.isKnown()) {
        continue;
      }
      if (!BRANCH.matcher(text).region(0, chain.start()).find()) {
        return ownerChain;
      }
      if (first.isKnown() && !first.associations().equals(ownerChain.associations())) {
        return OwnerChain.UNKNOWN; // either branch of a condition may be running
      }
      first = first.isKnown() ? first : ownerChain;
    }
    return first.isKnown() ? first : possible;
  }

  /** Splits {@code order.getItems()[0]} into {@code order}, {@code items} and {@code 0}. */
  private static List<String> steps(String chain) {
    return STEP.matcher(chain)
        .results()
        .map(
            step -> {
              Matcher getter = GETTER.matcher(step.group());
              return getter.matches()
                  ? getter.group(1).toLowerCase(Locale.ROOT) + getter.group(2)
                  : step.group().replace("()", "");
            })
        .toList();
  }

  private OwnerChain follow(List<String> steps, boolean maySelect) {
    OwnerChain ownerChain = follow(steps.get(0), steps.subList(1, steps.size()));
    return ownerChain.isKnown() || !maySelect ? ownerChain : follow(SELECTED, steps);
  }

  private OwnerChain follow(String variable, List<String> steps) {
    List<Object> entities = new ArrayList<>();
    Object at = steps.isEmpty() ? null : clues.variable(variable);
    List<String> rest = steps;
    while (at != null && !rest.isEmpty() && reader.isLoaded(at)) {
      if (!reader.isEntity(at)) {
        at = PlainObjects.step(at, rest.get(0), reader);
        rest = rest.subList(1, rest.size());
        continue;
      }
      entities.add(at);
      List<Reference> references = reader.references(at);
      Reference next = named(references, rest);
      if (next == null) {
        consider(OwnerChain.endingAt(variable, entities, references, load), at, rest.get(0));
        break;
      }
      rest = rest.subList(next.attribute().split("\\.", -1).length, rest.size());
      if (load.isThrough(next)) {
        OwnerChain ownerChain = OwnerChain.endingAt(variable, entities, List.of(next), load);
        if (!rest.isEmpty() && !rest.equals(List.of("id"))) {
          return ownerChain;
        }
        if (rest.isEmpty()) {
          possible = possible.isKnown() ? possible : ownerChain;
        }
        break;
      }
      at = next.value();
    }
    return OwnerChain.UNKNOWN;
  }

  /**
   * Keeps the chain as the fallback if {@code property} is no field of the owner. Reading a field
   * loads nothing, but a computed getter may.
   */
  private void consider(OwnerChain ownerChain, Object owner, String property) {
    if (!possible.isKnown()
        && PlainObjects.fields(reader.unproxy(owner)).stream()
            .noneMatch(field -> field.getName().equals(property))) {
      possible = ownerChain;
    }
  }

  private static @Nullable Reference named(List<Reference> references, List<String> steps) {
    String path = String.join(".", steps) + ".";
    return references.stream()
        .filter(reference -> path.startsWith(reference.attribute() + "."))
        .findFirst()
        .orElse(null);
  }
}
