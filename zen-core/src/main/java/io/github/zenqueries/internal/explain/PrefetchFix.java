package io.github.zenqueries.internal.explain;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fix for the lazy loads below one root: a {@code @Prefetch} where that can serve, and a call
 * of {@code Zen.prefetch} otherwise.
 *
 * @param root the Java expression for the roots, such as {@code board.rows()}; null if unknown
 * @param entity without a root, the type at which the paths start, such as {@code Order}
 * @param steps each path that may take a statement; an empty one stands for the roots themselves
 * @param rootPath how the annotation reaches the roots, such as {@code board.rows}
 * @param annotation with the paths of its target's other roots, once the fixes are merged
 */
public record PrefetchFix(
    @Nullable String method,
    @Nullable String root,
    @Nullable String entity,
    List<Step> steps,
    String rootPath,
    @Nullable PrefetchAnnotation annotation)
    implements FixData {
  private static final int MOST_STEPS = 200;

  /**
   * One path to load.
   *
   * @param path as it was read, such as {@code children.children}
   * @param printed the same for a tree of any depth, such as {@code children*}
   * @param joinable whether an entity graph can fetch it without multiplying rows
   * @param counted whether the template asks only for its size
   * @param layout the template that reads it, if other pages may share that
   */
  record Step(
      String path,
      String printed,
      boolean joinable,
      boolean counted,
      @Nullable String layout,
      int statements)
      implements Serializable {
    Step plus(Step other) {
      return new Step(
          path,
          printed.equals(path) ? other.printed : printed,
          joinable && other.joinable,
          counted && other.counted,
          layout != null ? layout : other.layout,
          Math.max(statements, other.statements));
    }
  }

  /** Makes the annotation the fix, unless it has these paths already and so did not help. */
  PrefetchFix through(PrefetchAnnotation existing) {
    PrefetchAnnotation needed = existing.plus(fromTheStart(steps.stream()));
    return needed.equals(existing.plus(List.of())) ? this : with(steps, needed);
  }

  private List<String> fromTheStart(Stream<Step> some) {
    return PathTexts.merged(some.map(step -> PathTexts.joined(rootPath, step.printed)).toList());
  }

  private PrefetchFix with(Collection<Step> others, @Nullable PrefetchAnnotation other) {
    return new PrefetchFix(method, root, entity, List.copyOf(others), rootPath, other);
  }

  @Override
  public Object subject() {
    return Arrays.asList(method, root, entity, annotation == null);
  }

  @Override
  public FixData plus(FixData other) {
    if (steps.size() >= MOST_STEPS) {
      return this;
    }
    Map<String, Step> all = new LinkedHashMap<>();
    Stream.concat(steps.stream(), ((PrefetchFix) other).steps.stream())
        .forEach(step -> all.merge(step.path, step, Step::plus));
    return with(all.values(), annotationBeside(List.of(this, other)));
  }

  /** A method takes one annotation, so each of its roots prints the paths of all. */
  @Override
  public FixData beside(Collection<FixData> others) {
    return with(steps, annotationBeside(others));
  }

  private @Nullable PrefetchAnnotation annotationBeside(Collection<FixData> fixes) {
    PrefetchAnnotation own = annotation;
    return own == null
        ? null
        : fixes.stream()
            .map(fix -> fix instanceof PrefetchFix prefetch ? prefetch.annotation : null)
            .filter(other -> other != null && other.target().equals(own.target()))
            .reduce((earlier, later) -> earlier.plus(later.paths()))
            .orElse(own);
  }

  @Override
  public int statements() {
    return steps.stream().mapToInt(Step::statements).sum();
  }

  @Override
  public List<String> paths() {
    return PathTexts.merged(steps.stream().map(Step::printed).toList());
  }

  /** The call of {@code Zen.prefetch}. Null unless the root has a name. */
  public @Nullable String code() {
    String paths = PathTexts.quoted(paths());
    return root == null
        ? null
        : "Zen.prefetch(" + root + (paths.isEmpty() ? "" : ", " + paths) + ")";
  }

  @Override
  public String edit() {
    return annotation != null
        ? annotation.code()
        : Objects.requireNonNullElseGet(
            code(),
            () ->
                "call Zen.prefetch on the "
                    + entity
                    + " entities, with "
                    + PathTexts.quoted(paths()));
  }

  @Override
  public List<String> alternatives() {
    List<String> alternatives = new ArrayList<>();
    if (annotation != null) {
      String name = rootPath.isEmpty() ? "result" : rootPath.replaceAll(".*\\.|\\*", "");
      String verb = name.matches(".*[^su]s") ? " are" : " is";
      alternatives.add("where the " + name + verb + " loaded: " + code());
      alternatives.addAll(forLayouts(annotation.kotlin()));
    }
    // The default type, FETCH, would make the entity's eager associations lazy.
    if (steps.stream().allMatch(step -> step.joinable && step.printed.equals(step.path))) {
      alternatives.add(
          "on the repository method that loads them: @EntityGraph(attributePaths = {"
              + PathTexts.quoted(paths())
              + "}, type = EntityGraphType.LOAD)");
    }
    List<String> paths = paths();
    for (Step step : steps) {
      if (step.counted && paths.contains(step.path)) {
        alternatives.add("if the page only counts " + step.path + ", count them in the query");
      }
    }
    return alternatives;
  }

  /** What a layout reads of this root, and all below that, is best loaded once for all pages. */
  private List<String> forLayouts(boolean kotlin) {
    List<Step> shared = steps.stream().filter(step -> step.layout != null).toList();
    if (shared.isEmpty()) {
      return List.of();
    }
    List<String> paths =
        fromTheStart(
            steps.stream()
                .filter(
                    step ->
                        shared.stream()
                            .anyMatch(start -> (step.path + ".").startsWith(start.path + "."))));
    return List.of(
        "for all pages that share "
            + shared.get(0).layout
            + ", on a @ControllerAdvice class: "
            + new PrefetchAnnotation("", kotlin, paths).code());
  }

  @Override
  public String where() {
    if (annotation != null) {
      return "on " + annotation.target();
    }
    return method != null ? "in " + method : "before queries are disabled";
  }

  @Override
  public String toString() {
    return where() + ": " + edit();
  }
}
