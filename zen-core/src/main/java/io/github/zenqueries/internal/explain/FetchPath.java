package io.github.zenqueries.internal.explain;

import io.github.zenqueries.internal.lazy.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A path as {@code Zen.prefetch} takes it.
 *
 * @param associations each step as {@code Entity.attribute}; none for the roots themselves
 * @param joinable whether an entity graph can fetch each step without multiplying rows
 */
record FetchPath(List<String> associations, boolean joinable) {
  static final FetchPath START = start(true);

  static FetchPath start(boolean joinable) {
    return new FetchPath(List.of(), joinable);
  }

  FetchPath then(Reference step) {
    List<String> longer = new ArrayList<>(associations);
    longer.add(step.association());
    return new FetchPath(longer, joinable && step.joinable());
  }

  FetchPath first(int steps) {
    return new FetchPath(associations.subList(0, steps), joinable);
  }

  int length() {
    return associations.size();
  }

  String text() {
    return associations.stream().map(Reference::attributeOf).collect(Collectors.joining("."));
  }
}
