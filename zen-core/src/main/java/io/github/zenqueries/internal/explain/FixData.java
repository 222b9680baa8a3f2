package io.github.zenqueries.internal.explain;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The content and wording of a {@code Fix}. It is either a prefetch, which has steps, or a
 * sentence.
 *
 * @param method the method to edit, such as {@code OrderController.list}
 * @param root the Java expression for the roots, such as {@code orders}; null if it is unknown
 * @param entity without a root, the type at which the paths start, such as {@code Order}
 * @param steps each path that may take a statement; an empty one stands for the roots themselves
 */
public record FixData(
    @Nullable String method,
    @Nullable String root,
    @Nullable String entity,
    List<Step> steps,
    @Nullable String advice)
    implements Serializable {
  private static final int MOST_STEPS = 200;

  /**
   * One path to load.
   *
   * @param joinable whether an entity graph can fetch it without multiplying rows
   * @param counted whether the template asked only for its size
   */
  public record Step(String path, boolean joinable, boolean counted, int statements)
      implements Serializable {}

  static FixData inWords(@Nullable String method, String advice) {
    return new FixData(method, null, null, List.of(), advice);
  }

  /** One fix for each root, with all its steps, and each sentence once, in the order given. */
  public static List<FixData> merge(Collection<FixData> fixes) {
    Map<FixData, Map<String, Step>> merged = new LinkedHashMap<>();
    for (FixData data : fixes) {
      Map<String, Step> steps =
          merged.computeIfAbsent(data.with(List.of()), same -> new LinkedHashMap<>());
      for (Step step : steps.size() < MOST_STEPS ? data.steps : List.<Step>of()) {
        steps.merge(
            step.path,
            step,
            (a, b) ->
                new Step(
                    a.path,
                    a.joinable && b.joinable,
                    a.counted && b.counted,
                    Math.max(a.statements, b.statements)));
      }
    }
    return merged.entrySet().stream()
        .map(each -> each.getKey().with(each.getValue().values()))
        .toList();
  }

  private FixData with(Collection<Step> others) {
    return new FixData(method, root, entity, List.copyOf(others), advice);
  }

  /** Drops {@code items} if there is {@code items.pizza}, which loads it too. */
  private Stream<Step> longest() {
    return steps.stream()
        .filter(step -> !step.path.isEmpty())
        .filter(step -> steps.stream().noneMatch(other -> other.path.startsWith(step.path + ".")));
  }

  public int statements() {
    return steps.stream().mapToInt(Step::statements).sum();
  }

  public List<String> paths() {
    return longest().map(Step::path).toList();
  }

  private String quotedPaths() {
    return longest().map(step -> '"' + step.path + '"').collect(Collectors.joining(", "));
  }

  /** The call to paste. Null unless the root has a name. */
  public @Nullable String code() {
    return root == null
        ? null
        : "Zen.prefetch(" + root + (paths().isEmpty() ? "" : ", " + quotedPaths()) + ")";
  }

  public List<String> alternatives() {
    List<String> alternatives = new ArrayList<>();
    // The default type, FETCH, would make the entity's eager associations lazy.
    if (!steps.isEmpty() && steps.stream().allMatch(Step::joinable)) {
      alternatives.add(
          "on the repository method that loads them: @EntityGraph(attributePaths = {"
              + quotedPaths()
              + "}, type = EntityGraphType.LOAD)");
    }
    longest()
        .filter(Step::counted)
        .forEach(
            step ->
                alternatives.add(
                    "if the page only counts " + step.path + ", count them in the query"));
    return alternatives;
  }

  /** What to do, without the method to do it in. */
  public String edit() {
    if (advice != null) {
      return advice;
    }
    String code = code();
    return code != null
        ? code
        : "call Zen.prefetch on the " + entity + " entities, with " + quotedPaths();
  }

  @Override
  public String toString() {
    if (method != null) {
      return "in " + method + ": " + edit();
    }
    return advice != null ? advice : "before queries are disabled: " + edit();
  }
}
