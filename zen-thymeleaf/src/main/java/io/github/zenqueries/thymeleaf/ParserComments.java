package io.github.zenqueries.thymeleaf;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Corrects line numbers for parser-level comments, {@code <!--/* ... *}{@code /-->}, which
 * Thymeleaf removes before it counts lines.
 */
final class ParserComments {
  private static final Pattern COMMENT =
      Pattern.compile("(?s)<!--/\\*(?!/).*?\\*/-->|/\\*\\[-.*?-]\\*/");

  /**
   * An entry {@code 10=3} means that from Thymeleaf's line 10 on, the source is 3 lines further.
   */
  private final NavigableMap<Integer, Integer> missing = new TreeMap<>(Map.of(0, 0));

  ParserComments(String source) {
    int removed = 0;
    for (MatchResult comment : COMMENT.matcher(source).results().toList()) {
      int line = 1 + Lines.before(source, comment.start()) - removed;
      boolean startsItsLine =
          source
              .substring(source.lastIndexOf('\n', comment.start()) + 1, comment.start())
              .isBlank();
      removed += Lines.before(comment.group(), comment.group().length());
      missing.put(startsItsLine ? line : line + 1, removed);
    }
  }

  int lineInSource(int parsedLine) {
    return parsedLine <= 0
        ? 0
        : parsedLine + Objects.requireNonNull(missing.floorEntry(parsedLine)).getValue();
  }
}
