package io.github.zenqueries.jsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.zenqueries.Description.Spot;
import io.github.zenqueries.Position;
import jakarta.servlet.ServletContext;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Maps the Java lines of a class that Jasper compiled from a page or tag file back to JSP lines and
 * their expressions. {@link JspPositions} keeps one for each class.
 */
final class CompiledPage {
  private static final String JASPER = "org.apache.jsp.";

  /**
   * In a class name, Jasper writes {@code _002d} for the ASCII character "-", and {@code _} for a
   * dot.
   */
  private static final Pattern ESCAPE = Pattern.compile("_(00[0-7][0-9a-f])?");

  /**
   * Also reads escapes beyond ASCII. These are ambiguous: {@code a_2013_jsp} is {@code a.2013.jsp}
   * or has an en dash (U+2013) in its name. The source map decides.
   */
  private static final Pattern WIDE_ESCAPE = Pattern.compile("_([0-9a-f]{4})?");

  private static final Pattern EXPRESSION = Pattern.compile("[$#]\\{[^}]*+}|<%=.*?%>");
  private static final Pattern UNFINISHED_TAG = Pattern.compile("<\\w+:[^>]*+$");

  /**
   * The expressions on one line.
   *
   * @param place the file that a site on this line is named after
   * @param includedFrom the page, if the line is in a file that it includes statically
   */
  record Line(String place, List<Spot> spots, List<Position> includedFrom) {}

  private final SourceMap map;
  private final @Nullable String name;
  private final @Nullable String onlyFile;
  private final Map<Integer, Optional<Line>> lines = new ConcurrentHashMap<>();

  CompiledPage(Class<?> type) {
    String pageClass = outerName(type);
    String plain = pageName(pageClass, ESCAPE);
    String wide = pageName(pageClass, WIDE_ESCAPE);
    Set<String> files = includedFiles(type);
    Stream.of(plain, wide).filter(Objects::nonNull).forEach(files::add);
    map = new SourceMap(type, pageClass, files);
    name = wide != null && map.has(wide) ? wide : plain;
    onlyFile = name != null && name.equals(map.onlyFile()) ? name : null;
  }

  /**
   * The files that the page includes statically, from the list that Jasper keeps to know when to
   * compile it again. Empty if that list cannot be read.
   */
  private static Set<String> includedFiles(Class<?> type) {
    Set<String> files = new HashSet<>();
    try {
      Field field = type.getNestHost().getDeclaredField("_jspx_dependants");
      if (field.trySetAccessible() && field.get(null) instanceof Map<?, ?> changedAt) {
        changedAt.keySet().forEach(file -> files.add(file.toString()));
      }
      return files;
    } catch (ReflectiveOperationException notJasper) {
      return files;
    }
  }

  /**
   * The page's name if all its code comes from that one file. Null if it includes others
   * statically, or has no source map.
   */
  @Nullable String onlyFile() {
    return onlyFile;
  }

  /** {@code menu_jsp} for {@code menu_jsp$Helper}, with its package. */
  static String outerName(Class<?> type) {
    int nested = type.getName().indexOf('$');
    return nested < 0 ? type.getName() : type.getName().substring(0, nested);
  }

  @Nullable Line line(int javaLine, ServletContext application) {
    return lines
        .computeIfAbsent(javaLine, key -> map.find(key).map(found -> describe(found, application)))
        .orElse(null);
  }

  /**
   * The page at line 0, for when no source map gives a line. Null if the class is not named in
   * Jasper's way.
   */
  @Nullable Line whole() {
    if (name == null) {
      return null;
    }
    Position page = new Position(name, 0, null);
    return new Line(page.name(), List.of(new Spot(page, null)), List.of());
  }

  /**
   * Moves {@code around} to the tag whose {@code doEndTag} is called from this Java line, as when
   * {@code <spring:eval>} evaluates. Jasper maps only a tag's start and its body, so the line is
   * the last of those. The place and expressions stay, because baselines hold the site that they
   * give.
   */
  Line atEndOfTag(Line around, int javaLine, ServletContext application) {
    SourceMap.Source found = map.findAbove(javaLine).orElse(null);
    if (found == null) {
      return around;
    }
    Position position = position(found, application);
    return new Line(
        around.place(),
        around.spots().stream().map(spot -> new Spot(position, spot.expression())).toList(),
        includedFrom(found));
  }

  private Line describe(SourceMap.Source found, ServletContext application) {
    Position position = position(found, application);
    List<Spot> spots =
        EXPRESSION
            .matcher(textAt(position))
            .results()
            .map(expression -> new Spot(position, expression.group()))
            .toList();
    return new Line(
        position.name(),
        spots.isEmpty() ? List.of(new Spot(position, null)) : spots,
        includedFrom(found));
  }

  private static Position position(SourceMap.Source found, ServletContext application) {
    return new Position(found.file(), found.line(), () -> read(found.file(), application));
  }

  private List<Position> includedFrom(SourceMap.Source found) {
    return name == null || found.file().endsWith(name.substring(name.lastIndexOf('/')))
        ? List.of()
        : List.of(new Position(name, 0, null));
  }

  /** The line, and the rest of a tag that starts on it: all of a tag maps to its first line. */
  private static String textAt(Position position) {
    StringBuilder text = new StringBuilder();
    Iterator<String> rest =
        position
            .source()
            .orElse("")
            .lines()
            .skip(Math.max(0, position.line() - 1))
            .limit(20)
            .iterator();
    while (rest.hasNext()) {
      if (!UNFINISHED_TAG.matcher(text.append(rest.next())).find()) {
        break;
      }
    }
    return text.toString();
  }

  private static String read(String file, ServletContext application) throws IOException {
    try (InputStream in = application.getResourceAsStream(file)) {
      if (in == null) {
        throw new FileNotFoundException(file);
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** Undoes Jasper's naming: {@code WEB_002dINF.menu_jsp} is {@code /WEB-INF/menu.jsp}. */
  private static @Nullable String pageName(String className, Pattern escapes) {
    if (!className.startsWith(JASPER)) {
      return null;
    }
    String path =
        ("/" + className.substring(JASPER.length()).replace('.', '/'))
            .replaceFirst("^/tag/web/", "/WEB-INF/tags/")
            .replace("_/", "/")
            .replaceAll("/_(?!00[0-7][0-9a-f])", "/");
    return escapes
        .matcher(path)
        .replaceAll(
            escape ->
                escape.group(1) == null
                    ? "."
                    : Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))));
  }
}
