package io.github.zenqueries.internal.site;

import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.lazy.Reference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way that a template or serializer has taken to a lazy load, as far as it can be retraced.
 *
 * @param variable the template variable at its start
 * @param entities the loaded entities on it, ending with the one that was being read
 * @param associations those of that entity that hold what is being loaded
 */
public record OwnerChain(
    @Nullable String variable, List<Object> entities, List<String> associations) {
  static final OwnerChain UNKNOWN = new OwnerChain(null, List.of(), List.of());

  /** The trail if its last entity holds what is being loaded. */
  static OwnerChain endingAt(
      @Nullable String variable, List<Object> entities, List<Reference> references, LazyLoad load) {
    List<String> holding =
        references.stream()
            .filter(load::isThrough)
            .map(Reference::association)
            .distinct()
            .sorted()
            .toList();
    return holding.isEmpty() ? UNKNOWN : new OwnerChain(variable, List.copyOf(entities), holding);
  }

  public boolean isKnown() {
    return !associations.isEmpty();
  }
}
