package io.github.zenqueries.spring.internal.errorpage;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes maps, lists, numbers and text as JSON, because the application may have no library. */
final class JsonText {
  private static final Pattern SPECIAL = Pattern.compile("[\\p{Cntrl}<>]");

  private JsonText() {}

  static String of(Object value) {
    if (value instanceof Map<?, ?> members) {
      return members.entrySet().stream()
          .map(member -> of(member.getKey()) + ":" + of(member.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(JsonText::of).collect(Collectors.joining(",", "[", "]"));
    }
    if (value instanceof Number) {
      return value.toString();
    }
    return '"'
        + SPECIAL
            .matcher(value.toString().replace("\\", "\\\\").replace("\"", "\\\""))
            .replaceAll(special -> "\\\\u%04x".formatted((int) special.group().charAt(0)))
        + '"';
  }
}
