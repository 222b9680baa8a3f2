package io.github.zenqueries.internal.explain;

import io.github.zenqueries.Description.Spot;
import io.github.zenqueries.Position;
import io.github.zenqueries.internal.site.AttributeNames;
import io.github.zenqueries.internal.site.Clues;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the running expression and its template tell {@link FixFinder} about a lazy load. */
record Reading(Clues clues) {
  /**
   * Whether a template reads one of these associations itself, as nested loops do, and does not
   * include itself. A serializer, a helper or a recursive fragment goes as deep as the rows do.
   */
  boolean stopsAtAFixedDepth(List<String> associations) {
    if (clues.endpoint() != null
        || associations.stream().noneMatch(each -> AttributeNames.isIn(clues.mentioned(), each))) {
      return false;
    }
    // The outermost is left out: a page may hand a part of itself to a layout.
    List<Position> includers = clues.includers();
    Set<String> templates = new HashSet<>(Set.of(clues.spots().get(0).position().name()));
    return includers.stream()
        .limit(Math.max(0, includers.size() - 1))
        .allMatch(includer -> templates.add(includer.name()));
  }

  /**
   * Whether the expression asks for the collection's size, as {@code order.items.size()} does, and
   * its template reads it in no other way. A test for emptiness is not counted: a loop follows it.
   */
  boolean onlyCounts(String attribute) {
    if (attribute.isEmpty()) {
      return false;
    }
    String name = "\\b" + Pattern.quote(attribute) + "\\b";
    Pattern counting =
        Pattern.compile(
            name + "(\\(\\))?\\??\\.size\\b|\\b(size|length)\\([\\s\\w.?]*" + name + "(?![.\\[])");
    if (!counting.matcher(clues.mentioned()).find()) {
      return false;
    }
    String source = clues.spots().get(0).position().source().orElse("");
    return !Pattern.compile("\\." + name).matcher(counting.matcher(source).replaceAll("")).find();
  }

  /**
   * The running template, if it names this model attribute and other pages may share it: it is not
   * the view's own, or it is called a layout.
   */
  @Nullable String layoutThatReads(@Nullable String attribute) {
    List<Spot> spots = clues.spots();
    if (attribute == null
        || spots.isEmpty()
        || !Pattern.compile("(?<![\\w.])" + Pattern.quote(attribute) + "\\b")
            .matcher(clues.mentioned())
            .find()) {
      return null;
    }
    String template = spots.get(0).position().name();
    List<Position> includers = clues.includers();
    boolean included =
        !includers.isEmpty() && !includers.get(includers.size() - 1).name().equals(template);
    return included || template.toLowerCase(Locale.ROOT).contains("layout") ? template : null;
  }
}
