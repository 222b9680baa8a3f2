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

  /** The text for a tree of any depth: {@code children.children} becomes {@code children*}. */
  String textOfTree() {
    String text = "";
    for (int i = 0; i < length(); i++) {
      String attribute = Reference.attributeOf(associations.get(i));
      boolean again =
          i > 0 && associations.get(i).equals(associations.get(i - 1)) && !attribute.contains(".");
      text = again ? PathTexts.withRepeatable(text, attribute) : PathTexts.joined(text, attribute);
    }
    return text;
  }

  String text() {
    return associations.stream().map(Reference::attributeOf).collect(Collectors.joining("."));
  }
}
