package io.github.zenqueries.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes and merges the paths that a fix prints, such as {@code children*.products}. */
public final class PathTexts {
  private static final String REPEAT = "*";

  private PathTexts() {}

  public static String quoted(List<String> paths) {
    return paths.stream().map(path -> '"' + path + '"').collect(Collectors.joining(", "));
  }

  /** Joins two paths, either of which may be empty. */
  static String joined(String start, String end) {
    return start.isEmpty() || end.isEmpty() ? start + end : start + "." + end;
  }

  /** Adds a step. The same step again means a tree, so {@code children} gains a star instead. */
  static String withRepeatable(String path, String step) {
    String dotted = "." + path;
    return dotted.endsWith("." + step + REPEAT)
        ? path
        : dotted.endsWith("." + step) ? path + REPEAT : joined(path, step);
  }

  /**
   * The fewest paths that load what these do. {@code items} gives way to {@code items.pizza}, and
   * beside {@code children*}, {@code children.products} becomes {@code children*.products}.
   */
  static List<String> merged(List<String> texts) {
    List<List<String>> paths = new ArrayList<>();
    texts.stream()
        .filter(text -> !text.isEmpty())
        .forEach(text -> paths.add(new ArrayList<>(List.of(text.split("\\.", -1)))));
    int longest = paths.stream().mapToInt(List::size).max().orElse(0);
    for (int depth = 0; depth < longest; depth++) {
      for (List<String> path : paths) {
        repeatLikeTheOthers(path, depth, paths);
      }
    }
    return paths.stream()
        .distinct()
        .filter(each -> paths.stream().noneMatch(path -> !path.equals(each) && loads(path, each)))
        .map(path -> String.join(".", path))
        .toList();
  }

  private static void repeatLikeTheOthers(List<String> path, int depth, List<List<String>> all) {
    if (depth >= path.size()) {
      return;
    }
    String name = path.get(depth).replace(REPEAT, "");
    List<String> tree = new ArrayList<>(path.subList(0, depth));
    tree.add(name + REPEAT);
    if (all.stream()
        .anyMatch(other -> other.size() > depth && other.subList(0, depth + 1).equals(tree))) {
      path.set(depth, name + REPEAT);
      while (depth + 1 < path.size() && path.get(depth + 1).replace(REPEAT, "").equals(name)) {
        path.remove(depth + 1);
      }
    }
  }

  /** Whether {@code wider} loads all of {@code narrower}. A repeated step may be taken no times. */
  private static boolean loads(List<String> wider, List<String> narrower) {
    if (narrower.isEmpty() || wider.isEmpty()) {
      return narrower.isEmpty();
    }
    List<String> rest = wider.subList(1, wider.size());
    return (wider.get(0).equals(narrower.get(0))
            && loads(rest, narrower.subList(1, narrower.size())))
        || (wider.get(0).endsWith(REPEAT) && loads(rest, narrower));
  }
}
