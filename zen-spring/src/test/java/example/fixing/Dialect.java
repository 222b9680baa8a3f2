package example.fixing;

import java.util.List;

/** Writes readings as a template. */
enum Dialect {
  THYMELEAF(
      "<b th:text=\"${%s}\"></b>\n",
      "<div th:each=\"%s : ${%s}\">\n%s</div>\n",
      "<div th:with=\"%s=${%s}\">\n%s</div>\n",
      "<div th:if=\"${%s}\">\n%s</div>\n"),
  JSP(
      "<b>${%s}</b>\n",
      "<c:forEach var=\"%s\" items=\"${%s}\">\n%s</c:forEach>\n",
      "<c:set var=\"%s\" value=\"${%s}\"/>\n%s",
      "<c:if test=\"${%s}\">\n%s</c:if>\n");

  private final String text;
  private final String loop;
  private final String let;
  private final String condition;

  Dialect(String text, String loop, String let, String condition) {
    this.text = text;
    this.loop = loop;
    this.let = let;
    this.condition = condition;
  }

  String each(String entities, List<Reading> readings) {
    return each(entities, readings, 0);
  }

  String one(String entity, List<Reading> readings) {
    return one(entity, readings, 0);
  }

  private String each(String entities, List<Reading> readings, int depth) {
    return loop.formatted("v" + depth, entities, one("v" + depth, readings, depth + 1));
  }

  private String one(String entity, List<Reading> readings, int depth) {
    StringBuilder source = new StringBuilder(text.formatted(entity + ".name"));
    readings.forEach(reading -> source.append(read(entity, reading, depth)));
    return source.toString();
  }

  private String read(String owner, Reading reading, int depth) {
    String value = owner + "." + reading.attribute();
    return switch (reading.style()) {
      case COUNT -> text.formatted(value + ".size()");
      case VARIABLE -> whole(value, reading, depth);
      case SOMETIMES -> condition.formatted(owner + ".id % 2 == 0", whole(value, reading, depth));
      case CHAIN ->
          reading.many()
              ? condition.formatted(
                  "!" + value + ".isEmpty()", one(value + "[0]", reading.below(), depth))
              : condition.formatted(value + " != null", one(value, reading.below(), depth));
    };
  }

  private String whole(String value, Reading reading, int depth) {
    return reading.many()
        ? each(value, reading.below(), depth)
        : condition.formatted(
            value + " != null",
            let.formatted("v" + depth, value, one("v" + depth, reading.below(), depth + 1)));
  }
}
