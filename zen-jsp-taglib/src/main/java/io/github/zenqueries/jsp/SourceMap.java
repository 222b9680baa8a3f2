package io.github.zenqueries.jsp;

import io.github.zenqueries.internal.text.Latin1;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells {@link CompiledPage} the JSP file and line for a Java line, from the JSR 45 source map in a
 * generated class. The map is read from the class file because Jasper's own accessors are no stable
 * API.
 */
final class SourceMap {
  /** {@code + 0 menu.jsp}, and the path of file 0 on the next line. */
  private static final Pattern FILE =
      Pattern.compile("^\\+ (\\d+) .*\\n/?(.*)$", Pattern.MULTILINE);

  /**
   * {@code 7#1,2:120,3}: from line 7 of file 1, 2 lines became 3 Java lines each, from line 120 on.
   */
  private static final Pattern LINES =
      Pattern.compile("^(\\d+)(?:#(\\d+))?(?:,(\\d+))?:(\\d+)(?:,(\\d+))?$", Pattern.MULTILINE);

  record Source(String file, int line) {}

  private final NavigableMap<Integer, Source> byJavaLine = new TreeMap<>();

  /**
   * Joins the maps of a page and of its fragment helper. They number the lines of one Java file,
   * and Jasper files some lines of the page's methods under the helper.
   *
   * @param names the files that the page may be made of, to restore what Latin-1 has lost
   */
  SourceMap(Class<?> type, String pageClass, Set<String> names) {
    add(read(type, pageClass), names);
    add(read(type, pageClass + "$Helper"), names);
  }

  private void add(String smap, Set<String> names) {
    Map<Integer, String> files = new HashMap<>();
    FILE.matcher(smap)
        .results()
        .forEach(file -> files.put(number(file, 1, 0), restore("/" + file.group(2), names)));
    int file = 0;
    for (MatchResult range : LINES.matcher(smap).results().toList()) {
      file = number(range, 2, file);
      String name = files.get(file);
      int step = number(range, 5, 1);
      for (int i = 0; name != null && i < number(range, 3, 1) * step; i++) {
        byJavaLine.put(number(range, 4, 0) + i, new Source(name, number(range, 1, 0) + i / step));
      }
    }
  }

  /**
   * The map is in Latin-1, so it spells a Cyrillic name {@code /????.jsp}. Returns the one name
   * that fits that spelling, or the spelling itself if none or several do.
   */
  private static String restore(String spelling, Set<String> names) {
    List<String> fitting = names.stream().filter(name -> Latin1.of(name).equals(spelling)).toList();
    return fitting.size() == 1 ? fitting.get(0) : spelling;
  }

  /** Empty if the class has no map or its file cannot be read. */
  private static String read(Class<?> neighbour, String className) {
    try (InputStream in =
        neighbour.getResourceAsStream("/" + className.replace('.', '/') + ".class")) {
      // Jasper appends the map to the class file, in Latin-1.
      String bytes = in == null ? "" : new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
      int start = bytes.lastIndexOf("*S JSP\n");
      return start < 0 ? "" : bytes.substring(start);
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** Null if the map is empty, or has lines of statically included files. */
  @Nullable String onlyFile() {
    List<String> files = byJavaLine.values().stream().map(Source::file).distinct().toList();
    return files.size() == 1 ? files.get(0) : null;
  }

  boolean has(String file) {
    return byJavaLine.values().stream().anyMatch(source -> source.file().equals(file));
  }

  Optional<Source> find(int javaLine) {
    return Optional.ofNullable(byJavaLine.get(javaLine));
  }

  /** The source of the nearest Java line above this one that has a source. */
  Optional<Source> findAbove(int javaLine) {
    return Optional.ofNullable(byJavaLine.lowerEntry(javaLine)).map(Map.Entry::getValue);
  }

  private static int number(MatchResult match, int group, int otherwise) {
    return match.group(group) == null ? otherwise : Integer.parseInt(match.group(group));
  }
}
