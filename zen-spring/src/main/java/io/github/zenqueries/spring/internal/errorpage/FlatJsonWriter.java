package io.github.zenqueries.spring.internal.errorpage;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a flat JSON object, because the application may have no JSON library. */
final class FlatJsonWriter {
  private static final Pattern SPECIAL = Pattern.compile("[\\p{Cntrl}\"\\\\<>]");

  private FlatJsonWriter() {}

  static String object(Map<String, Object> members) {
    return members.entrySet().stream()
        .map(member -> value(member.getKey()) + ":" + value(member.getValue()))
        .collect(Collectors.joining(",", "{", "}"));
  }

  private static String value(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(FlatJsonWriter::value).collect(Collectors.joining(",", "[", "]"));
    }
    if (value instanceof Number) {
      return value.toString();
    }
    return '"'
        + SPECIAL
            .matcher(value.toString())
            .replaceAll(special -> "\\\\u%04x".formatted((int) special.group().charAt(0)))
        + '"';
  }
}
