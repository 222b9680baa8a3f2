package io.github.zenqueries.compatibility;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Cuts class paths out of the tests' own, along the dependency tree that Maven has written. */
final class ClassPaths {
  private static final Pattern LINE =
      Pattern.compile("([-+|\\\\ ]+)\\(?([^:]+):([^:]+):.*?:(compile|provided|runtime|test).*");

  private final Map<String, Set<String>> dependencies = new HashMap<>();
  private final Set<String> shop = new HashSet<>();

  ClassPaths() throws IOException {
    List<String> parents = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of("target/dependencies.txt"))) {
      Matcher matcher = LINE.matcher(line);
      if (matcher.matches()) {
        int depth = matcher.group(1).length() / 3 - 1;
        String folder = "/" + matcher.group(2).replace('.', '/') + "/" + matcher.group(3);
        parents.subList(depth, parents.size()).clear();
        dependencies.computeIfAbsent(folder, unused -> new HashSet<>());
        if (depth > 0) {
          dependencies.get(parents.get(depth - 1)).add(folder);
        } else if (matcher.group(4).equals("compile")) {
          shop.add(folder);
        }
        parents.add(folder);
      }
    }
  }

  /** The shop and its dependencies, and these artifacts with theirs. */
  String shopWith(List<String> artifacts) {
    Set<String> folders = new HashSet<>();
    Stream.concat(shop.stream(), artifacts.stream().map(this::folderOf))
        .forEach(folder -> addWithDependencies(folder, folders));
    return Stream.concat(
            Stream.of(Path.of("target/classes").toAbsolutePath().toString()),
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(jar -> folders.stream().anyMatch(folder -> isIn(folder, jar))))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private String folderOf(String artifact) {
    return dependencies.keySet().stream()
        .filter(folder -> folder.endsWith("/" + artifact))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("pom.xml has no dependency " + artifact));
  }

  private void addWithDependencies(String folder, Set<String> folders) {
    if (folders.add(folder)) {
      dependencies.get(folder).forEach(each -> addWithDependencies(each, folders));
    }
  }

  /** A jar lies in group/artifact/version of the local repository. */
  private static boolean isIn(String folder, String jar) {
    return Path.of(jar).getParent().getParent().endsWith(folder.substring(1));
  }
}
