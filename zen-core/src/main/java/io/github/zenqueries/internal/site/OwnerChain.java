package io.github.zenqueries.internal.site;

import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.lazy.Reference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The entities that a template or serializer went through to reach a lazy load. For {@code
 * comment.post.author.name}, these are the comment and its post.
 *
 * @param variable the template variable at the start, here {@code comment}; null for a body
 * @param entities the loaded entities, ending with the owner of the lazy value
 * @param associations those of the owner that hold the lazy value, here {@code Post.author}
 */
public record OwnerChain(
    @Nullable String variable, List<Object> entities, List<String> associations) {
  static final OwnerChain UNKNOWN = new OwnerChain(null, List.of(), List.of());

  /**
   * The chain, or {@link #UNKNOWN} if none of the last entity's {@code references} holds what is
   * being loaded.
   */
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
