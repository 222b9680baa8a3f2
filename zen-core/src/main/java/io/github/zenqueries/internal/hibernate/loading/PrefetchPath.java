package io.github.zenqueries.internal.hibernate.loading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What is left to follow of one path, such as {@code children*.products}. It uses no Hibernate
 * type, so it loads without one.
 *
 * @param label the whole path as errors name it, with the annotation that declares it
 * @param steps attribute names, each with its {@code *} if it repeats
 * @param optionalSteps for how many more steps the path is dropped, and no error, if one of them
 *     does not exist
 */
public record PrefetchPath(String label, List<String> steps, int optionalSteps) {
  private static final String REPEAT = "*";

  /**
   * Checks a path's syntax.
   *
   * @param source such as {@code @Prefetch on OrderController.list}; null for {@code Zen.prefetch}
   * @throws IllegalArgumentException if it is no path
   */
  public static PrefetchPath parse(@Nullable String text, @Nullable String source) {
    String label = "\"" + text + "\"" + (source == null ? "" : " (" + source + ")");
    PrefetchPath path =
        new PrefetchPath(label, List.of((text == null ? "" : text).split("\\.", -1)), 0);
    if (!path.steps.stream().allMatch(PrefetchPath::isStep)) {
      throw misfit(
          List.of(path),
          "a path is one or more attribute names joined by dots, and a * may follow a name");
    }
    return path;
  }

  private static boolean isStep(String step) {
    String name = nameOf(step);
    return !name.isEmpty()
        && name.chars().noneMatch(c -> c == '*' || c == ',' || Character.isWhitespace(c));
  }

  private static String nameOf(String step) {
    return step.endsWith(REPEAT) ? step.substring(0, step.length() - 1) : step;
  }

  /** The attribute of the next step. */
  public String name() {
    return nameOf(steps.get(0));
  }

  boolean repeats() {
    return steps.get(0).endsWith(REPEAT);
  }

  /** The path after its next step. */
  public PrefetchPath rest() {
    return new PrefetchPath(label, steps.subList(1, steps.size()), Math.max(0, optionalSteps - 1));
  }

  /** The same path, but no error if its next step does not exist. */
  PrefetchPath asOptional() {
    return new PrefetchPath(label, steps, Math.max(1, optionalSteps));
  }

  /** The same path, followed only as far as it fits. */
  public PrefetchPath asFarAsItFits() {
    return new PrefetchPath(label, steps, steps.size());
  }

  /** Groups the paths that have the same next step, and leaves out those that have ended. */
  public static Collection<List<PrefetchPath>> byNextStep(List<PrefetchPath> paths) {
    Map<String, List<PrefetchPath>> groups = new LinkedHashMap<>();
    for (PrefetchPath path : paths) {
      if (!path.steps.isEmpty()) {
        groups.computeIfAbsent(path.steps.get(0), step -> new ArrayList<>()).add(path);
      }
    }
    return groups.values();
  }

  public static List<PrefetchPath> rests(List<PrefetchPath> paths) {
    return paths.stream().map(PrefetchPath::rest).toList();
  }

  static boolean areOptional(List<PrefetchPath> paths) {
    return paths.stream().allMatch(path -> path.optionalSteps > 0);
  }

  static IllegalArgumentException misfit(List<PrefetchPath> paths, String reason) {
    return new IllegalArgumentException(failure(paths, reason));
  }

  /** For example: {@code Cannot prefetch "items.piza": Item has no attribute "piza"}. */
  static String failure(List<PrefetchPath> paths, String reason) {
    String what =
        paths.isEmpty()
            ? "the roots"
            : paths.stream().map(PrefetchPath::label).collect(Collectors.joining(", "));
    return "Cannot prefetch " + what + ": " + reason;
  }

  /** The reason why the step {@code name} does not fit a type that has these attributes. */
  static String unknown(String name, @Nullable Class<?> type, Collection<String> attributes) {
    return type == null
        ? "what comes before \"" + name + "\" is a plain value, and has no attributes"
        : type.getSimpleName()
            + " has no attribute \""
            + name
            + "\". Its attributes are "
            + attributes.stream().distinct().sorted().collect(Collectors.joining(", "));
  }
}
