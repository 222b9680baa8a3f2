package io.github.zenqueries.internal.verdict;

import io.github.zenqueries.Mode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The mode for the URL paths that match one pattern. */
public final class RouteMode {
  public static final Comparator<RouteMode> MOST_SPECIFIC_FIRST =
      Comparator.<RouteMode>comparingInt(route -> -route.literals)
          .thenComparing(route -> route.pattern.contains("**"))
          .thenComparing(route -> route.mode);

  private static final Pattern VARIABLE = Pattern.compile("\\{\\w+}");

  private final String pattern;
  private final Mode mode;
  private final Pattern regex;
  private final int literals;

  /** For a pattern such as {@code /legacy/**}, which needs no regular expression. */
  private final @Nullable String folder;

  public RouteMode(String pattern, Mode mode) {
    this.pattern = VARIABLE.matcher(pattern).replaceAll("*");
    this.mode = mode;
    if (!pattern.startsWith("/") || this.pattern.matches(".*([{}?]|[^/]\\*\\*|\\*\\*[^/]).*")) {
      throw new IllegalArgumentException(
          "\""
              + pattern
              + "\" is no URL pattern: it must start with / and may use * or {name} within a segment and ** as a whole segment");
    }
    StringBuilder regex = new StringBuilder();
    for (String segment : this.pattern.substring(1).split("/", -1)) {
      regex.append(
          segment.equals("**")
              ? "(?:/.*)?"
              : "/"
                  + Arrays.stream(segment.split("\\*", -1))
                      .map(Pattern::quote)
                      .collect(Collectors.joining("[^/]*")));
    }
    this.regex = Pattern.compile(regex.toString(), Pattern.DOTALL);
    this.folder = this.pattern.matches("[^*]*/\\*\\*") ? this.pattern.replace("/**", "") : null;
    this.literals = this.pattern.replace("/**", "").replace("*", "").length();
  }

  public Mode mode() {
    return mode;
  }

  public boolean matches(String path) {
    return folder == null
        ? regex.matcher(path).matches()
        : path.startsWith(folder)
            && (path.length() == folder.length() || path.charAt(folder.length()) == '/');
  }

  public boolean contradicts(RouteMode other) {
    return pattern.equals(other.pattern) && mode != other.mode;
  }
}
